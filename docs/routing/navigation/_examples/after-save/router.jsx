import { Route, Router, Switch } from 'dva/router';
import NewUser from './routes/NewUser';
import User from './routes/User';

export default function router({ history }) {
  return (
    <Router history={history}>
      <Switch>
        <Route path="/users/new" component={NewUser} />
        <Route path="/users/:id" component={User} />
      </Switch>
    </Router>
  );
}
