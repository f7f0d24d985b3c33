import { useState } from 'react';
import { connect } from 'dva';

function Composer({ posts, name, dispatch }) {
  const [title, setTitle] = useState('Tea tasting on Friday');
  const [savedId, setSavedId] = useState(null);

  async function publish() {
    const id = await dispatch({ type: 'posts/publish', title });
    setTitle('');
    setSavedId(id);
  }

  const switchUser = ({ target }) =>
    dispatch({ type: 'session/switch', name: target.value });
  return (
    <>
      <select
        aria-label="Author"
        value={name}
        onChange={switchUser}
      >
        <option>Mei Lin</option>
        <option>Omar Haddad</option>
      </select>
      <input
        aria-label="Title"
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
      <button onClick={publish}>Publish</button>
      {savedId && <p role="status">Saved as post {savedId}</p>}
      <ul>
        {posts.map((post) => (
          <li key={post.id}>
            {post.title}, by {post.author}
          </li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ posts, session }) => ({
  posts,
  name: session.name,
}))(Composer);
