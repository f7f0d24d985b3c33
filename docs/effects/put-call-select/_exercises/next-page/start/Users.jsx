import { connect } from 'dva';

function Users({ list, dispatch }) {
  const more = () => dispatch({ type: 'users/loadMore' });
  return (
    <>
      <button onClick={more}>Show more</button>
      <ol>
        {list.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ol>
    </>
  );
}

export default connect(({ users }) => users)(Users);
