import dva from 'dva';
import { createBrowserHistory } from 'history';
import router from './router';

const history = createBrowserHistory({ basename: '/shop' });

const app = dva({ history });
app.router(router);
app.start('#root');
