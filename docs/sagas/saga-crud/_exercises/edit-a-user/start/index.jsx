import dva from 'dva';
import { reducer as form } from 'redux-form';
import users from './models/users';
import router from './router';

const app = dva({ extraReducers: { form } });
app.model(users);
app.router(router);
app.start('#root');
