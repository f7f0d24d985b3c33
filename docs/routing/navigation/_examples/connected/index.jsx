import dva from 'dva';
import feedback from './models/feedback';
import router from './router';

const app = dva();
app.model(feedback);
app.router(router);
app.start('#root');
