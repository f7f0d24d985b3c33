import dva, { createBrowserHistory } from 'dva';
import router from './router';

const history = createBrowserHistory({ basename: '/shop' });

const app = dva({ history });
app.router(router);
app.start('#root');
