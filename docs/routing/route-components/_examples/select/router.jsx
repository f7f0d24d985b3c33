import { Link, Route, Router } from 'dva/router';
import User from './routes/User';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/users/1">Mei</Link>
        <Link to="/users/2">Omar</Link>
        <Link to="/users/99">User 99</Link>
      </nav>
      <Route path="/users/:id" component={User} />
    </Router>
  );
}
