import { NavLink, Route, Router } from 'dva/router';

const Paths = ({ location }) => (
  <>
    <p>The router sees {location.pathname}</p>
    <p>A reload asks for {window.location.pathname}</p>
  </>
);

export default function router({ history }) {
  return (
    <Router history={history}>
      <nav>
        <NavLink exact to="/">
          Home
        </NavLink>
        <NavLink to="/users">Users</NavLink>
      </nav>
      <Route component={Paths} />
    </Router>
  );
}
