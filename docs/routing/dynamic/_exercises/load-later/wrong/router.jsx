import dynamic from 'dva/dynamic';
import { Link, Route, Router } from 'dva/router';

export default function router({ history, app }) {
  const Report = dynamic({
    app,
    component: () => import('./routes/Report'),
  });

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
