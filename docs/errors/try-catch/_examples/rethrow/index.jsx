import dva from 'dva';
import lookup from './models/lookup';
import notice from './models/notice';
import Lookup from './Lookup';
import Notice from './Notice';

const app = dva({
  onError(error, dispatch) {
    error.preventDefault();
    dispatch({ type: 'notice/show', text: error.message });
  },
});
app.model(lookup);
app.model(notice);
app.router(() => (
  <>
    <Lookup />
    <Notice />
  </>
));
app.start('#root');
