import { Link, useParams } from 'dva/router';
import { useSelector } from 'dva';

export default function Layout({ children }) {
  const { id } = useParams();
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
