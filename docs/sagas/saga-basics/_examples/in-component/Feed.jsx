import { useEffect, useState } from 'react';
import { getFeed } from './api';

export default function Feed() {
  const [posts, setPosts] = useState(null);
  const [error, setError] = useState(null);

  useEffect(() => {
    getFeed().then(setPosts, setError);
  }, []);

  if (error) return <p role="alert">{error.message}</p>;
  if (!posts) return <p>Loading…</p>;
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
