import { Route, Router, Switch } from 'dva/router';
import Layout from './components/Layout';

const Users = () => <h2>23 users</h2>;
const Orders = () => <h2>4 open orders</h2>;

export default function router({ history }) {
  return (
    <Router history={history}>
      <Layout>
        <Switch>
          <Route path="/users" component={Users} />
          <Route path="/orders" component={Orders} />
        </Switch>
      </Layout>
    </Router>
  );
}
