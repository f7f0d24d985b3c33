import dva from 'dva';
import notice from './models/notice';
import queue from './models/queue';
import Queue from './Queue';

const app = dva({
  onError(error, dispatch) {
    error.preventDefault();
    const text = `The server answered ${error.response.status}`;
    dispatch({ type: 'notice/show', text });
  },
});
app.model(notice);
app.model(queue);
app.router(() => <Queue />);
app.start('#root');
