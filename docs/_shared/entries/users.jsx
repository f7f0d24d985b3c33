import dva from 'dva';
import users from './models/users';
import Users from './Users';

const app = dva();
app.model(users);
app.router(() => <Users />);
app.start('#root');
