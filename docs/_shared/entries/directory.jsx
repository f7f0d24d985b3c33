import dva from 'dva';
import users from './models/users';
import Directory from './Directory';

const app = dva();
app.model(users);
app.router(() => <Directory />);
app.start('#root');
