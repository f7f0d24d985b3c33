import { useSelector } from 'dva';
import { Link } from 'dva/router';

export default function User({ match }) {
  const { id } = match.params;
  const user = useSelector(({ users }) => users[id]);
  return (
    <>
      <h2>{user ? user.name : 'No such user'}</h2>
      <Link to="/users/new">Add another</Link>
    </>
  );
}
