import { NavLink, Route, Router } from 'dva/router';
import Profile from './routes/Profile';

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <NavLink to="/users/1">Mei</NavLink>
        <NavLink to="/users/2">Omar</NavLink>
      </nav>
      <Route path="/users/:id" component={Profile} />
    </Router>
  );
}
