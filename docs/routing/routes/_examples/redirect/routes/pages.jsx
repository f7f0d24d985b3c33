import { Link } from 'dva/router';

export const Users = () => (
  <>
    <h2>Users</h2>
    <p>
      <Link to="/people/2">An old bookmark</Link>
    </p>
    <p>
      <Link to="/reports">A broken link</Link>
    </p>
  </>
);

export const User = ({ match }) => (
  <h2>User {match.params.id}</h2>
);

export const NotFound = ({ location }) => (
  <>
    <h2>Nothing at {location.pathname}</h2>
    <Link to="/">Go to the home page</Link>
  </>
);
