import { connect } from 'dva';
import UserList from '../components/UserList';

function Users({ users, location, dispatch }) {
  const role = location.query?.role;
  const shown = role
    ? users.filter((user) => user.role === role)
    : users;
  const remove = (id) => dispatch({ type: 'users/remove', id });
  return <UserList users={shown} onRemove={remove} />;
}

export default connect(({ users }) => ({ users }))(Users);
