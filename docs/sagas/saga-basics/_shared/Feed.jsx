import { connect } from 'react-redux';

function Feed({ posts, loading, error, dispatch }) {
  const refresh = () => dispatch({ type: 'FEED_REQUESTED' });
  const like = (post) =>
    dispatch({ type: 'LIKE_PRESSED', post });
  return (
    <>
      <button onClick={refresh}>Refresh</button>
      {loading && <small>Loading…</small>}
      {error && <p role="alert">{error}</p>}
      <table>
        <tbody>
          {posts.map((post) => (
            <tr key={post.id}>
              <td>{post.title}</td>
              <td>
                <button onClick={() => like(post)}>
                  Like ({post.likes})
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export default connect((state) => state)(Feed);
