import { Link, Route, Router } from 'dva/router';
import Search from './routes/Search';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/users/1/search">All by Mei</Link>
        <Link to="/users/2/search">All by Omar</Link>
        <Link to="/users/2/search?q=review">
          Omar on reviews
        </Link>
      </nav>
      <Route path="/users/:userId/search" component={Search} />
    </Router>
  );
}
