import dva from 'dva';
import shop from './models/shop';
import Shop from './Shop';

const app = dva();
app.model(shop);
app.router(() => <Shop />);
app.start('#root');
