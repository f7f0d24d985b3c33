import dva from 'dva';
import createLoading from 'dva-loading';
import reports from './models/reports';
import Reports from './Reports';

const app = dva();
app.use(createLoading());
app.model(reports);
app.router(() => <Reports />);
app.start('#root');
