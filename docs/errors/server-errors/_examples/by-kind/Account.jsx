import { connect } from 'dva';

function Account({ signedIn, text, dispatch }) {
  if (!signedIn) return <h3>Please sign in again</h3>;
  const run = (name) => () =>
    dispatch({ type: `session/${name}` });
  return (
    <>
      <h3>Signed in as Omar</h3>
      <button onClick={run('profile')}>My profile</button>
      <button onClick={run('report')}>Admin report</button>
      <button onClick={run('expire')}>
        Expire the session
      </button>
      <p role="status">{text}</p>
    </>
  );
}

export default connect(({ session }) => session)(Account);
