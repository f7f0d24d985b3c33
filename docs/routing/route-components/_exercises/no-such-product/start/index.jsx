import dva from 'dva';
import products from './models/products';
import router from './router';

const app = dva();
app.model(products);
app.router(router);
app.start('#root');
