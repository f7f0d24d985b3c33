import dva from 'dva';
import cart from './models/cart';
import wallet from './models/wallet';
import Checkout from './Checkout';

const app = dva();
app.model(cart);
app.model(wallet);
app.router(() => <Checkout />);
app.start('#root');
