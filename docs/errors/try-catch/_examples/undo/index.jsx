import dva from 'dva';
import notice from './models/notice';
import todos from './models/todos';
import Notice from './Notice';
import Todos from './Todos';

const app = dva({
  onError(error, dispatch) {
    error.preventDefault();
    dispatch({ type: 'notice/show', text: error.message });
  },
});
app.model(todos);
app.model(notice);
app.router(() => (
  <>
    <Todos />
    <Notice />
  </>
));
app.start('#root');
