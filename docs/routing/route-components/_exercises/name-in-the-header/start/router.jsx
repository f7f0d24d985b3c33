import { Route, Router, Switch } from 'dva/router';
import Layout from './components/Layout';
import { Order, User, Users } from './routes/pages';

export default function router({ history }) {
  return (
    <Router history={history}>
      <Layout>
        <Switch>
          <Route path="/users/:id" component={User} />
          <Route path="/orders/:id" component={Order} />
          <Route component={Users} />
        </Switch>
      </Layout>
    </Router>
  );
}
