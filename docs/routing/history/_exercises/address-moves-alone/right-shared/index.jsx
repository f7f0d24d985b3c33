import dva from 'dva';
import router, { history } from './router';

const app = dva({ history });
app.router(router);
app.start('#root');
