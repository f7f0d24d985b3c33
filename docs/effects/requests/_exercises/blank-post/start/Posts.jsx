import { useState } from 'react';
import { connect } from 'dva';

function Posts({ posts, dispatch }) {
  const [title, setTitle] = useState('');
  function publish(event) {
    event.preventDefault();
    dispatch({ type: 'posts/publish', title });
  }
  return (
    <form onSubmit={publish}>
      <input
        aria-label="Title"
        placeholder="Title"
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
      <button>Publish</button>
      <ul>
        {posts.map((post, index) => (
          <li key={index}>
            #{post.id} {post.title}
          </li>
        ))}
      </ul>
    </form>
  );
}

export default connect(({ posts }) => ({ posts }))(Posts);
