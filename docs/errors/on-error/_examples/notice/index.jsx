import dva from 'dva';
import notice from './models/notice';
import team from './models/team';
import Invite from './Invite';
import Notice from './Notice';

const app = dva({
  onError(error, dispatch) {
    dispatch({ type: 'notice/show', text: error.message });
  },
});
app.model(notice);
app.model(team);
app.router(() => (
  <>
    <Invite />
    <Notice />
  </>
));
app.start('#root');
