import dva from 'dva';
import products from './models/products';
import Shop from './Shop';

const app = dva();
app.model(products);
app.router(() => <Shop />);
app.start('#root');
