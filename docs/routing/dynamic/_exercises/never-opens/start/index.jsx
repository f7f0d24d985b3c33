import dva from 'dva';
import basket from './models/basket';
import router from './router';

const app = dva();
app.model(basket);
app.router(router);
app.start('#root');
