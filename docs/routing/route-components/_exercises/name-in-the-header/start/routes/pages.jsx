import { useSelector } from 'dva';
import { Link } from 'dva/router';

export function Users() {
  const users = useSelector((state) => state.users);
  return (
    <ul>
      {users.map(({ id, name }) => (
        <li key={id}>
          <Link to={`/users/${id}`}>{name}</Link>
        </li>
      ))}
    </ul>
  );
}

export function User({ match }) {
  const user = useSelector(({ users }) =>
    users.find(({ id }) => id === Number(match.params.id)),
  );
  if (!user) return <p>No such user</p>;
  return (
    <p>
      Works in {user.city}.{' '}
      <Link to={`/orders/${user.id}`}>Latest order</Link>
    </p>
  );
}

export const Order = ({ match }) => (
  <p>Order {match.params.id} is on its way.</p>
);
