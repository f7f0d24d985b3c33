import { connect } from 'react-redux';

function Feed({ posts, error, dispatch }) {
  const more = () => dispatch({ type: 'MORE_PRESSED' });
  return (
    <>
      <button onClick={more}>Show more</button>
      {error && <p role="alert">{error}</p>}
      <ol>
        {posts.map(({ id, title }) => (
          <li key={id}>{title}</li>
        ))}
      </ol>
    </>
  );
}

export default connect((state) => state)(Feed);
