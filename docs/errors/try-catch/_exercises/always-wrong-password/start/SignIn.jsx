import { useState } from 'react';
import { connect } from 'dva';

function SignIn({ name, error, dispatch }) {
  const [password, setPassword] = useState('secret');
  const signIn = () =>
    dispatch({ type: 'session/signIn', password });
  if (name) return <h3>Welcome, {name}</h3>;
  return (
    <>
      <label>
        Mei's password{' '}
        <input
          value={password}
          onChange={(event) => setPassword(event.target.value)}
        />
      </label>
      <button onClick={signIn}>Sign in</button>
      {error && <p role="alert">{error}</p>}
    </>
  );
}

export default connect(({ session }) => session)(SignIn);
