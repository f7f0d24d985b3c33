import dva from 'dva';
import inbox from './models/inbox';
import Inbox from './Inbox';

const app = dva({
  onError(error, dispatch) {
    error.preventDefault();
    dispatch({ type: 'inbox/failed', error: error.message });
  },
});
app.model(inbox);
app.router(() => <Inbox />);
app.start('#root');
