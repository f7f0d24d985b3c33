import dva from 'dva';
import { createBrowserHistory } from 'history';
import router from './router';

const app = dva({ history: createBrowserHistory() });
app.router(router);
app.start('#root');
