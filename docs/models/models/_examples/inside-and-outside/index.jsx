import dva from 'dva';
import basket from './models/basket';
import orders from './models/orders';
import Basket from './Basket';

const app = dva();
app.model(basket);
app.model(orders);
app.router(() => <Basket />);
app.start('#root');
