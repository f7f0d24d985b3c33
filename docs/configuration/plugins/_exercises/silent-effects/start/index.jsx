import dva from 'dva';
import user from './models/user';
import trace from './trace';
import User from './User';

const app = dva({
  onError: (error) => console.error(error.message),
});
app.use(trace);
app.model(user);
app.router(() => <User />);
app.start('#root');
