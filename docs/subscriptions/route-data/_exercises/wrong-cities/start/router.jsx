import { NavLink, Route, Router } from 'dva/router';
import Cities from './routes/Cities';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <NavLink to="/cities/s">S</NavLink>
        <NavLink to="/cities/shang">Shang</NavLink>
      </nav>
      <Route path="/cities/:start" component={Cities} />
    </Router>
  );
}
