import dva from 'dva';
import onError from './utils/onError';
import notice from './models/notice';
import products from './models/products';
import stats from './models/stats';
import Products from './Products';

const app = dva({ onError });
app.model(notice);
app.model(products);
app.model(stats);
app.router(() => <Products />);
app.start('#root');
