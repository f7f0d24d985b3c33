import { Link, Route, Router } from 'dva/router';
import Report from './routes/Report';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <Link to="/">Home</Link>
        <Link to="/report">Report</Link>
      </nav>
      <Route path="/report" component={Report} />
    </Router>
  );
}
