import { useEffect } from 'react';
import { connect } from 'dva';

function Author({ author, match, location, dispatch }) {
  const query = new URLSearchParams(location.search);
  // Load the profile and the posts.

  const { profile, posts } = author;
  if (!profile) return <p>Loading…</p>;
  return (
    <>
      <h3>{profile.name}</h3>
      <ul>
        {posts.map((post) => (
          <li key={post.id}>
            {post.title}
            {query.get('view') === 'full' && <p>{post.body}</p>}
          </li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ author }) => ({ author }))(Author);
