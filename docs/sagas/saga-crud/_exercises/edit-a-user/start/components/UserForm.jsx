import { Field, reduxForm } from 'redux-form';

function Input({ label, input, meta }) {
  return (
    <>
      <p>
        <label>
          {label} <input {...input} />
        </label>
      </p>
      {meta.touched && meta.error && (
        <p role="alert">{meta.error}</p>
      )}
    </>
  );
}

function UserForm({ handleSubmit, submitting, error }) {
  return (
    <form onSubmit={handleSubmit}>
      <Field name="name" label="Name" component={Input} />
      <Field name="email" label="Email" component={Input} />
      {error && <p role="alert">{error}</p>}
      <button disabled={submitting}>
        {submitting ? 'Saving…' : 'Save'}
      </button>
    </form>
  );
}

export default reduxForm({ form: 'user' })(UserForm);
