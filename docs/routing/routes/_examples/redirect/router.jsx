import { Redirect, Route, Router, Switch } from 'dva/router';
import AfterMount from './components/AfterMount';
import { NotFound, User, Users } from './routes/pages';

export default function router({ history }) {
  return (
    <Router history={history}>
      <AfterMount>
        <Switch>
          <Redirect exact from="/" to="/users" />
          <Redirect from="/people/:id" to="/users/:id" />
          <Route exact path="/users" component={Users} />
          <Route path="/users/:id" component={User} />
          <Route component={NotFound} />
        </Switch>
      </AfterMount>
    </Router>
  );
}
