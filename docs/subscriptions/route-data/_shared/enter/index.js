import dva from 'dva';
import users from './models/users';
import router from './router';

const app = dva({ onError: (error) => console.error(error) });
app.model(users);
app.router(router);
app.start('#root');
