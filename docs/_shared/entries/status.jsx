import dva from 'dva';
import status from './models/status';
import Status from './Status';

const app = dva();
app.model(status);
app.router(() => <Status />);
app.start('#root');
