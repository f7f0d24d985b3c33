import { useSelector, useDispatch } from 'dva';
import { useLocation } from 'dva/router';
import UserList from '../components/UserList';
export default function Users() {
  const all = useSelector((s) => s.users),
    d = useDispatch(),
    { search } = useLocation();
  const role = search.split('=')[1];
  return (
    <UserList
      users={all.filter((u) => !role || u.role === role)}
      onRemove={(id) => d({ type: 'users/remove', id })}
    />
  );
}
