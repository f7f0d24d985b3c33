import dva from 'dva';
import reports from './models/reports';
import Reports from './Reports';

const app = dva();
app.model(reports);
app.router(() => <Reports />);
app.start('#root');
