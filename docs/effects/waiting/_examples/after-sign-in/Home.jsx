import { connect } from 'dva';

const account = { username: 'mei', password: 'secret' };

function Home({
  session,
  profile,
  permissions,
  notifications,
  dispatch,
}) {
  const signIn = (together) => () =>
    dispatch({ type: 'session/signIn', account, together });
  return (
    <>
      <p>
        Sign in:{' '}
        <button onClick={signIn(false)}>In order</button>
        <button onClick={signIn(true)}>Together</button>
      </p>
      {session === 'loading' && (
        <progress aria-label="Signing in" />
      )}
      {session === 'ready' && (
        <p role="status">
          <b>{profile.name}</b> has {permissions.length}{' '}
          permissions and {notifications.length} notifications.
        </p>
      )}
    </>
  );
}

export default connect(
  ({ session, profile, permissions, notifications }) => ({
    session,
    profile,
    permissions,
    notifications,
  }),
)(Home);
