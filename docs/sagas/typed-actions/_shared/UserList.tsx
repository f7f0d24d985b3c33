import { useDispatch, useSelector } from 'react-redux';
import styles from './spinner.module.css';
import { loadUsers, type State } from './users';

export default function UserList() {
  const { list, loading, error } = useSelector(
    (state: State) => state,
  );
  const dispatch = useDispatch();
  const load = (role: string) =>
    dispatch(loadUsers.request(role));
  return (
    <>
      <button onClick={() => load('admin')}>Admins</button>
      <button onClick={() => load('editor')}>Editors</button>
      {loading && (
        <div
          role="progressbar"
          aria-label="Loading"
          className={styles.spinner}
        />
      )}
      {error && <p role="alert">{error}</p>}
      <ul>
        {list.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
    </>
  );
}
