import { Link, Route, Router, Switch } from 'dva/router';
import Home from './routes/Home';

function Results({ location }) {
  const q = new URLSearchParams(location.search).get('q');
  return (
    <>
      <h2>Results for {q ?? 'nothing'}</h2>
      <Link to="/">Search again</Link>
    </>
  );
}

export default function router({ history }) {
  return (
    <Router history={history}>
      <Switch>
        <Route path="/search" component={Results} />
        <Route component={Home} />
      </Switch>
    </Router>
  );
}
