import dva from 'dva';
import Status from './Status';

const app = dva();
app.router(() => <Status />);
app.start('#root');
