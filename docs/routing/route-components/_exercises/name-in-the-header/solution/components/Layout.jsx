import { useSelector } from 'dva';
import { Link, useLocation } from 'dva/router';

export default function Layout({ children }) {
  const [, section, id] = useLocation().pathname.split('/');
  const users = useSelector((state) => state.users);
  const user =
    section === 'users' &&
    users.find((each) => each.id === Number(id));
  return (
    <>
      <header>
        <Link to="/users">Office</Link>
        {user && ` / ${user.name}`}
      </header>
      <main>{children}</main>
    </>
  );
}
