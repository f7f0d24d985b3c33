import dva from 'dva';
import users from './models/users';

const app = dva();
app.model(users);
app.router(() => null);
app.start();

app._store.dispatch({ type: 'users/load' });
app._store.dispatch({ type: 'users/load', page: 2 });
