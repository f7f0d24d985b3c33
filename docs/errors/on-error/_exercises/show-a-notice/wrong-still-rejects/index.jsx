import dva from 'dva';
import notice from './models/notice';
import report from './models/report';
import Report from './Report';

const app = dva({
  onError(error, dispatch) {
    dispatch({ type: 'notice/show', text: error.message });
  },
});
app.model(notice);
app.model(report);
app.router(() => <Report />);
app.start('#root');
