import { useState } from 'react';
import { connect } from 'react-redux';

function Posts({ posts }) {
  return (
    <ul>
      {posts.map(({ id, title, author }) => (
        <li key={id}>
          {title} <small>{author}</small>
        </li>
      ))}
    </ul>
  );
}

function Feed({ posts, loading, error, dispatch }) {
  const [shown, setShown] = useState(true);
  const refresh = () => dispatch({ type: 'FEED_REQUESTED' });
  return (
    <>
      <h3>Team news ({posts.length})</h3>
      <button onClick={() => setShown(!shown)}>
        {shown ? 'Hide' : 'Show'} the feed
      </button>
      <button onClick={refresh}>Refresh</button>
      {loading && <small>Loading…</small>}
      {error && <p role="alert">{error}</p>}
      {shown && <Posts posts={posts} />}
    </>
  );
}

export default connect((state) => state)(Feed);
