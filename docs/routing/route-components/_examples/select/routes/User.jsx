import { connect } from 'dva';

function User({ user }) {
  if (!user) return <h2>No such user</h2>;
  return (
    <h2>
      {user.name}, {user.role}
    </h2>
  );
}

function mapStateToProps({ users }, { match }) {
  const id = Number(match.params.id);
  return { user: users.find((user) => user.id === id) };
}

export default connect(mapStateToProps)(User);
