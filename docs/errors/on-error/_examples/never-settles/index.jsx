import dva from 'dva';
import report from './models/report';
import Report from './Report';

const app = dva({
  onError(error) {
    error.preventDefault();
    console.log('hook:', error.message);
  },
});
app.model(report);
app.router(() => <Report />);
app.start('#root');
