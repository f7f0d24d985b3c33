import { NavLink, useLocation } from 'dva/router';

export default function Layout({ children }) {
  const { pathname } = useLocation();
  return (
    <>
      <nav>
        <NavLink to="/users">Users</NavLink>
        <NavLink to="/orders">Orders</NavLink>
      </nav>
      <label>
        Search <input />
      </label>
      <main>{children}</main>
      <small>You are at {pathname}</small>
    </>
  );
}
