import { Link, Route, Router, Switch } from 'dva/router';

const NewUser = () => <h2>Add a colleague</h2>;
const User = ({ match }) => <h2>User {match.params.id}</h2>;

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/users/1">Mei</Link>
        <Link to="/users/2">Omar</Link>
        <Link to="/users/new">Add a user</Link>
      </nav>
      <Switch>
        <Route path="/users/new" component={NewUser} />
        <Route path="/users/:id" component={User} />
      </Switch>
    </Router>
  );
}
