import dva from 'dva';
import checkout from './models/checkout';
import orders from './models/orders';
import Checkout from './Checkout';

const app = dva();
app.model(checkout);
app.model(orders);
app.router(() => <Checkout />);
app.start('#root');
