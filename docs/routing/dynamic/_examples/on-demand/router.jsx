import dynamic from 'dva/dynamic';
import { Link, Route, Router } from 'dva/router';

export default function router({ history, app }) {
  const Report = dynamic({
    app,
    models: () => [import('./models/report')],
    component: () => import('./routes/Report'),
    LoadingComponent: () => <p>Loading…</p>,
  });

  return (
    <Router history={history}>
      <nav>
        <Link to="/">Home</Link>
        <Link to="/report">Report</Link>
      </nav>
      <Route exact path="/">
        <h2>Team office</h2>
      </Route>
      <Route path="/report" component={Report} />
    </Router>
  );
}
