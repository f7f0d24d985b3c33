import dva from 'dva';
import session from './models/session';
import router from './router';

const app = dva();
app.model(session);
app.router(router);
app.start('#root');
