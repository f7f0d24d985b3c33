import { connect } from 'dva';

function Field({ label, error, ...input }) {
  return (
    <div>
      <input
        aria-label={label}
        placeholder={label}
        {...input}
      />
      {error && <div role="alert">{error}</div>}
    </div>
  );
}

function SignUp({ added, errors, dispatch }) {
  function submit(event) {
    event.preventDefault();
    const fields = Object.fromEntries(
      new FormData(event.target),
    );
    dispatch({ type: 'signUp/submit', fields });
  }
  return (
    <form onSubmit={submit}>
      <Field label="Name" name="name" error={errors.name} />
      <Field
        label="Email"
        name="email"
        defaultValue="omar@example.com"
        error={errors.email}
      />
      <button>Add</button>
      {added && <p>Added {added}</p>}
    </form>
  );
}

export default connect(({ signUp }) => signUp)(SignUp);
