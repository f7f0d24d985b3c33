import { connect } from 'dva';

const ROLES = ['admin', 'editor', 'viewer'];

function Directory({ list, total, dispatch }) {
  const load = (role) => dispatch({ type: 'users/load', role });
  return (
    <>
      {ROLES.map((role) => (
        <button key={role} onClick={() => load(role)}>
          {role}
        </button>
      ))}
      <ul>
        {list.map(({ id, name, city }) => (
          <li key={id}>
            {name} <small>{city}</small>
          </li>
        ))}
      </ul>
      <small>
        {total ? `${list.length} of ${total}` : 'Pick a role'}
      </small>
    </>
  );
}

export default connect(({ users }) => users)(Directory);
