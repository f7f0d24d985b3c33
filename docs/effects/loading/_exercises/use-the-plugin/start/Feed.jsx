import { connect } from 'dva';

function Feed({ posts, busy, dispatch }) {
  const load = () => dispatch({ type: 'feed/load' });
  const like = (post) => dispatch({ type: 'feed/like', post });
  return (
    <>
      <button onClick={load}>Refresh</button>
      {busy && <span role="status">Loading…</span>}
      <ul>
        {posts.map((post) => (
          <li key={post.id}>
            {post.title}{' '}
            <button onClick={() => like(post)}>
              ♥ {post.likes}
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

export default connect((state) => ({
  posts: state.feed,
  busy: false,
}))(Feed);
