import { useState } from 'react';
import { connect } from 'dva';

function SignIn({ session, dispatch }) {
  const [password, setPassword] = useState('');
  function signIn(event) {
    event.preventDefault();
    dispatch({ type: 'session/signIn', password });
  }
  return (
    <form onSubmit={signIn}>
      <input
        aria-label="Password"
        placeholder="The password is secret"
        value={password}
        onChange={(event) => setPassword(event.target.value)}
      />
      <button>Sign in</button>
      <p role="status">{session}</p>
    </form>
  );
}

export default connect(({ session }) => ({ session }))(SignIn);
