import { Redirect, Route, Router, Switch } from 'dva/router';
import AfterMount from './components/AfterMount';
import Settings from './routes/Settings';

export default function router({ history }) {
  return (
    <Router history={history}>
      <AfterMount>
        <Switch>
          <Redirect exact from="/" to="/settings" />
          <Route path="/settings" component={Settings} />
        </Switch>
      </AfterMount>
    </Router>
  );
}
