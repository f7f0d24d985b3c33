import { useSelector } from 'dva';
import { SubmissionError } from 'redux-form';
import ProductForm from './ProductForm';

async function submit(values, dispatch, form) {
  const action = { type: 'products/save', values };
  const { errors } = await dispatch(action);
  if (errors) throw new SubmissionError(errors);
  form.reset();
}

export default function Shop() {
  const products = useSelector((state) => state.products);
  return (
    <>
      <ProductForm onSubmit={submit} />
      <ul>
        {products.map(({ id, name, price }) => (
          <li key={id}>
            Added {name}, ¥{price}
          </li>
        ))}
      </ul>
    </>
  );
}
