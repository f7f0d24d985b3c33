import { connect } from 'dva';
import UserList from '../components/UserList';

function Users({ users, location, dispatch }) {
  const role = new URLSearchParams(location.search).get('role');
  const shown = role
    ? users.filter((user) => user.role === role)
    : users;
  const remove = (id) => dispatch({ type: 'users/remove', id });
  return <UserList users={shown} onRemove={remove} />;
}

export default connect(({ users }) => ({ users }))(Users);
