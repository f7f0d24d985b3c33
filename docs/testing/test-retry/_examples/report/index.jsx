import dva from 'dva';
import createLoading from 'dva-loading';
import report from './models/report';
import Report from './Report';

const app = dva();
app.use(createLoading());
app.model(report);
app.router(() => <Report />);
app.start('#root');
