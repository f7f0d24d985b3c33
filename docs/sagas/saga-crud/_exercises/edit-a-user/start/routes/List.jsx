import { useSelector } from 'dva';

export default function List() {
  const users = useSelector((state) => state.users);
  return (
    <ul>
      {Object.values(users).map(({ id, name, email }) => (
        <li key={id}>
          {name} <small>{email}</small>
        </li>
      ))}
    </ul>
  );
}
