import { Route, Router } from 'dva/router';
import Users from './routes/Users';

export default function router({ history }) {
  return (
    <Router history={history}>
      <Route path="/users" component={Users} />
    </Router>
  );
}
