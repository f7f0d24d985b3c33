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

function ProductForm({ handleSubmit, submitting, error }) {
  return (
    <form onSubmit={handleSubmit}>
      <Field name="name" label="Name" component={Input} />
      <Field name="price" label="Price" component={Input} />
      {error && <p role="alert">{error}</p>}
      <button disabled={submitting}>
        {submitting ? 'Saving…' : 'Save'}
      </button>
    </form>
  );
}

const validate = ({ price }) =>
  price > 0 ? {} : { price: 'Enter a price above 0' };

export default reduxForm({ form: 'product', validate })(
  ProductForm,
);
