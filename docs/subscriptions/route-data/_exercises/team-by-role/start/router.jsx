import { Link, Route, Router } from 'dva/router';
import Users from './routes/Users';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/team/admin">Admins</Link>
        <Link to="/team/editor">Editors</Link>
        <Link to="/team/editor?page=2">More editors</Link>
      </nav>
      <Route exact path="/team/:role" component={Users} />
    </Router>
  );
}
