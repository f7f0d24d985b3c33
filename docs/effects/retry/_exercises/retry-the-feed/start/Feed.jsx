import { connect } from 'dva';

function Feed({ posts, failed, dispatch }) {
  const load = () => dispatch({ type: 'feed/load' });
  return (
    <>
      <button onClick={load}>Load the feed</button>
      {failed && <p role="alert">Could not load the feed</p>}
      <ul>
        {posts.map(({ id, title }) => (
          <li key={id}>{title}</li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ feed }) => feed)(Feed);
