import dva from 'dva';
import page from './models/page';
import products from './models/products';
import wallet from './models/wallet';
import Shop from './Shop';

const app = dva();
app.model(page);
app.model(products);
app.model(wallet);
app.router(() => <Shop />);
app.start('#root');
