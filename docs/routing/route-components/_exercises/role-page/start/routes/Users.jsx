import UserList from '../components/UserList';

function Users() {
  return <UserList users={[]} onRemove={() => {}} />;
}

export default Users;
