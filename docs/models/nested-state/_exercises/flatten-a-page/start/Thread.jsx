import { connect } from 'dva';
import { first, second } from './pages';

function Thread({ ids, comments, users, dispatch }) {
  const load = (payload) =>
    dispatch({ type: 'thread/append', payload });
  return (
    <>
      <button onClick={() => load(first)}>Load page 1</button>
      <button onClick={() => load(second)}>Load page 2</button>
      <ul>
        {ids.map((id) => {
          const { text, authorId } = comments[id];
          return (
            <li key={id}>
              <b>{users[authorId].name}</b>: {text}
            </li>
          );
        })}
      </ul>
    </>
  );
}

export default connect(({ thread }) => thread)(Thread);
