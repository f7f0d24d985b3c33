import { connect } from 'dva';

function SignIn({ status, dispatch }) {
  function submit(event) {
    event.preventDefault();
    dispatch({
      type: 'session/signIn',
      username: 'mei',
      password: event.target.elements.password.value,
    });
  }

  return (
    <form onSubmit={submit}>
      <label>
        Mei's password <input name="password" type="password" />
      </label>
      <button>Sign in</button>
      <p role="status">{status}</p>
    </form>
  );
}

export default connect(({ session }) => ({ status: session }))(
  SignIn,
);
