import { Link, useLocation } from 'dva/router';
import { useSelector } from 'dva';

export default function Layout({ children }) {
  const id = useLocation().pathname.split('/')[2];
  const users = useSelector((state) => state.users);
  const user = users.find((each) => each.id === Number(id));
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
