import { Link, Route, Router, Switch } from 'dva/router';

const Home = () => <h2>Welcome back, Mei</h2>;
const Users = () => <h2>23 users</h2>;

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/">Home</Link>
        <Link to="/users">Users</Link>
      </nav>
      <Switch>
        <Route exact path="/" component={Home} />
        <Route path="/users" component={Users} />
      </Switch>
    </Router>
  );
}
