import dva from 'dva';
import createLoading from 'dva-loading';
import items from './models/items';
import lists from './models/lists';
import users from './models/users';
import router from './router';
import './index.css';

const app = dva();
app.use(createLoading());
app.model(items);
app.model(lists);
app.model(users);
app.router(router);
app.start('#root');
