import { useDispatch, useSelector } from 'dva';
import { useLocation } from 'dva/router';
import UserList from '../components/UserList';

export default function Users() {
  const dispatch = useDispatch();
  const users = useSelector((state) => state.users);
  const role = new URLSearchParams(useLocation().search).get(
    'role',
  );
  return (
    <UserList
      users={users.filter(
        (user) => !role || user.role === role,
      )}
      onRemove={(id) => dispatch({ type: 'users/remove', id })}
    />
  );
}
