import { useDispatch, useSelector } from 'dva';
import type { UsersState } from './models/users';

interface RootState {
  users: UsersState;
}

export default function Users() {
  const users = useSelector((state: RootState) => state.users);
  const dispatch = useDispatch();
  const load = (role: string) =>
    dispatch({ type: 'users/load', payload: role });
  return (
    <>
      <button onClick={() => load('admin')}>Admins</button>
      <button onClick={() => load('editor')}>Editors</button>
      <p>
        Showing {users.list.length} of {users.total}
      </p>
      <ul>
        {users.list.map(({ id, name, city }) => (
          <li key={id}>
            {name} <small>{city}</small>
          </li>
        ))}
      </ul>
    </>
  );
}
