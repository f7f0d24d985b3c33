import { connect } from 'dva';

function Users({ users }) {
  return (
    <ul>
      {users.map(({ id, name, city }) => (
        <li key={id}>
          {name} <small>{city}</small>
        </li>
      ))}
    </ul>
  );
}

export default connect(({ users }) => ({ users }))(Users);
