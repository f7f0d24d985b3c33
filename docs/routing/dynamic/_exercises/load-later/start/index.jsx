import dva from 'dva';
import report from './models/report';
import router from './router';

const app = dva();
app.model(report);
app.router(router);
app.start('#root');
