import dva from 'dva';
import report from './models/report';
import Report from './Report';

const app = dva();
app.model(report);
app.router(() => <Report />);
app.start('#root');
