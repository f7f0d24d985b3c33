import { useState } from 'react';
import { connect } from 'react-redux';

function SignIn({ note, dispatch }) {
  const [password, setPassword] = useState('');
  const account = { username: 'mei', password };
  const signIn = () =>
    dispatch({ type: 'SIGN_IN_REQUEST', account });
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
      <p role="status">{note}</p>
    </>
  );
}

export default connect((state) => state)(SignIn);
