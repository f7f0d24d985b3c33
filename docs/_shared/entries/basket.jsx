import dva from 'dva';
import basket from './models/basket';
import Basket from './Basket';

const app = dva();
app.model(basket);
app.router(() => <Basket />);
app.start('#root');
