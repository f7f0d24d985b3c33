import dva from 'dva';
import users from './models/users';
import UserList from './UserList';

const app = dva();
app.model(users);
app.router(() => <UserList />);
app.start('#root');
