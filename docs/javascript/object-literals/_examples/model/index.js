import dva from 'dva';
import users from './models/users';

const app = dva();
app.model(users);
app.router(() => null);
app.start();

await app._store.dispatch({ type: 'users/load', id: 2 });
console.log(app._store.getState().users);
