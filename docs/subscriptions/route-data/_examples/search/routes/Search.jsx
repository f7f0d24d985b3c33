import { connect } from 'dva';

function Search({ posts }) {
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

export default connect(({ posts }) => ({ posts }))(Search);
