import { connect } from 'dva';

const account = { username: 'mei', password: 'secret' };

function Home({ ready, name, posts, notifications, dispatch }) {
  const signIn = () =>
    dispatch({ type: 'session/signIn', account });
  if (!ready) return <button onClick={signIn}>Sign in</button>;
  return (
    <>
      <h3>Hello, {name}</h3>
      <p>{notifications.length} notifications</p>
      <ul>
        {posts.map(({ id, title }) => (
          <li key={id}>{title}</li>
        ))}
      </ul>
    </>
  );
}

export default connect((state) => ({
  ready: state.session.ready,
  name: state.profile.name,
  posts: state.posts,
  notifications: state.notifications,
}))(Home);
