import dva from 'dva';
import products from './models/products';
import router from './router';

const app = dva({ onError: (error) => console.error(error) });
app.model(products);
app.router(router);
app.start('#root');
