import dva from 'dva';
import todos from './models/todos';
import router from './router';

const app = dva();
app.model(todos);
app.router(router);
app.start('#root');
