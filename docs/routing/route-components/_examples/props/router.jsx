import { Link, Route, Router } from 'dva/router';
import User from './routes/User';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/users/1">Mei's profile</Link>
        <Link to="/users/2?tab=posts">Omar's posts</Link>
      </nav>
      <Route path="/users/:id" component={User} />
    </Router>
  );
}
