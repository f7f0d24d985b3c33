import dva from 'dva';
import account from './models/account';
import Notify from './Notify';

const app = dva();
app.model(account);
app.router(() => <Notify />);
app.start('#root');
