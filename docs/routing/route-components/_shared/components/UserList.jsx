export default function UserList({ users, onRemove }) {
  return (
    <ul>
      {users.map(({ id, name }) => (
        <li key={id}>
          <span>{name}</span>{' '}
          <button onClick={() => onRemove(id)}>Remove</button>
        </li>
      ))}
    </ul>
  );
}
