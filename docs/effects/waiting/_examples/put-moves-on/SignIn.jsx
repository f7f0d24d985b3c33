import { connect } from 'dva';

const account = { username: 'mei', password: 'secret' };

function SignIn({ session, dispatch }) {
  const signIn = () =>
    dispatch({ type: 'session/signIn', account });
  return (
    <>
      <h3>{session}</h3>
      <button onClick={signIn}>Sign in</button>
    </>
  );
}

export default connect(({ session }) => ({ session }))(SignIn);
