import { Link, Route, Router } from 'dva/router';
import Users from './routes/Users';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        Page
        {[1, 2, 3, 4, 5].map((page) => (
          <Link key={page} to={`/users?page=${page}`}>
            {page}
          </Link>
        ))}
      </nav>
      <Route path="/users" component={Users} />
    </Router>
  );
}
