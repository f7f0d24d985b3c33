import { Link, Route, Router } from 'dva/router';
import { lazy, Suspense } from 'react';

export default function router({ history, app }) {
  const Report = lazy(async () => {
    app.model((await import('./models/report')).default);
    return import('./routes/Report');
  });

  return (
    <Router history={history}>
      <nav>
        <Link to="/">Home</Link>
        <Link to="/report">Report</Link>
      </nav>
      <Suspense>
        <Route path="/report" component={Report} />
      </Suspense>
    </Router>
  );
}
