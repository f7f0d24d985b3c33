import { connect } from 'dva';

function Field({ label, error, ...input }) {
  return (
    <p>
      <label>
        {label} <input {...input} />
      </label>{' '}
      {error && <span role="alert">{error}</span>}
    </p>
  );
}

function Editor({ product, errors, text, dispatch }) {
  const { id, name, price, version } = product;
  function save(event) {
    event.preventDefault();
    const form = Object.fromEntries(new FormData(event.target));
    const fields = { ...form, version };
    dispatch({ type: 'product/save', id, fields });
  }
  return (
    <form key={version} onSubmit={save}>
      <Field
        label="Name"
        name="name"
        defaultValue={name}
        error={errors.name}
      />
      <Field
        label="Price"
        name="price"
        defaultValue={price}
        error={errors.price}
      />
      <button>Save</button>
      <p role="status">{text}</p>
    </form>
  );
}

export default connect(({ product }) => product)(Editor);
