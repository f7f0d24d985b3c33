import { connect } from 'react-redux';

function Feed({ posts, loading, error, dispatch }) {
  const refresh = () => dispatch({ type: 'FEED_REQUESTED' });
  const remove = (id) =>
    dispatch({ type: 'REMOVE_PRESSED', id });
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
                <button onClick={() => remove(post.id)}>
                  Remove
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
