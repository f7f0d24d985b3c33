import { connect } from 'dva';
import UserList from '../components/UserList';

function Users({ users, dispatch }) {
  const remove = (id) => dispatch({ type: 'users/remove', id });
  return (
    <>
      <h2>Users</h2>
      <UserList users={users} onRemove={remove} />
    </>
  );
}

export default connect(({ users }) => ({ users }))(Users);
