import dva from 'dva';
import payment from './models/payment';
import Pay from './Pay';

const app = dva();
app.model(payment);
app.router(() => <Pay />);
app.start('#root');
