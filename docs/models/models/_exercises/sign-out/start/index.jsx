import dva from 'dva';
import basket from './models/basket';
import notice from './models/notice';
import user from './models/user';
import Header from './Header';

const app = dva();
app.model(basket);
app.model(notice);
app.model(user);
app.router(() => <Header />);
app.start('#root');
