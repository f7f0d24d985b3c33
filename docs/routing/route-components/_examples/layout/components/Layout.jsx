import { NavLink, useLocation } from 'dva/router';

export default function Layout({ children }) {
  const { pathname } = useLocation();
  return (
    <>
      <nav>
        <NavLink to="/users">Users</NavLink>
        <NavLink to="/orders">Orders</NavLink>
      </nav>
      <p>
        <label>
          Search <input />
        </label>
      </p>
      <main>{children}</main>
      <small>You are at {pathname}</small>
    </>
  );
}
