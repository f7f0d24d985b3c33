import dva from 'dva';
import createLoading from 'dva-loading';
import orders from './models/orders';
import Checkout from './Checkout';

const app = dva();
app.use(createLoading());
app.model(orders);
app.router(() => <Checkout />);
app.start('#root');
