import { useState } from 'react';
import { connect } from 'dva';

function SignIn({ user, error, busy, dispatch }) {
  const [password, setPassword] = useState('teapot');
  const signIn = () =>
    dispatch({ type: 'session/signIn', password });
  if (user) return <h3>Welcome, {user.name}</h3>;
  return (
    <>
      <label>
        Mei's password{' '}
        <input
          value={password}
          onChange={(event) => setPassword(event.target.value)}
        />
      </label>
      <button onClick={signIn} disabled={busy}>
        Sign in
      </button>
      {error && <p role="alert">{error}</p>}
    </>
  );
}

export default connect(({ session }) => session)(SignIn);
