import { Link, Route, Router } from 'dva/router';
import Author from './routes/Author';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/users/1">Mei</Link>
        <Link to="/users/2">Omar</Link>
        <Link to="/users/2?q=review">Omar on reviews</Link>
        <Link to="/users/2?q=review&view=full">In full</Link>
      </nav>
      <Route path="/users/:id" component={Author} />
    </Router>
  );
}
