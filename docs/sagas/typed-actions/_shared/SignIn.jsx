import { connect } from 'react-redux';
import { Creators } from './session';

function SignIn({ user, busy, error, notices, dispatch }) {
  function submit(event) {
    event.preventDefault();
    const { username, password } = event.target.elements;
    dispatch(
      Creators.signInRequest(username.value, password.value),
    );
  }

  if (user) {
    return (
      <>
        <h3>Welcome, {user.name}</h3>
        <ul>
          {notices.map(({ id, text }) => (
            <li key={id}>{text}</li>
          ))}
        </ul>
      </>
    );
  }
  return (
    <form onSubmit={submit}>
      <p>
        <label>
          Username <input name="username" defaultValue="mei" />
        </label>
      </p>
      <p>
        <label>
          Password <input name="password" type="password" />
        </label>
      </p>
      <button disabled={busy}>Sign in</button>
      {error && <p role="alert">{error}</p>}
    </form>
  );
}

export default connect((state) => state)(SignIn);
