import { connect } from 'dva';

function Post({ post, session, refused, dispatch }) {
  const { id, title, likes } = post;
  const like = () =>
    dispatch({ type: 'post/like', id, likes: likes + 1 });
  const next = () =>
    dispatch({ type: 'post/load', id: (id % 12) + 1 });
  const signIn = () =>
    dispatch({ type: 'session/signIn', user: 'Mei' });
  const signOut = () => dispatch({ type: 'session/signOut' });
  return (
    <>
      <h3>{title}</h3>
      <p>{likes} likes</p>
      <button onClick={like}>Like</button>
      <button onClick={next}>Next post</button>
      {session.user ? (
        <button onClick={signOut}>Sign out</button>
      ) : (
        <button onClick={signIn}>Sign in</button>
      )}
      {refused && <p role="alert">Sign in to use {refused}</p>}
    </>
  );
}

export default connect((state) => state)(Post);
