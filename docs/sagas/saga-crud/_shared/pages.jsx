import { useEffect } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { Link } from 'react-router-dom';
import ProductForm from './ProductForm';

export function List() {
  const { byId, error } = useSelector(
    (state) => state.products,
  );
  const dispatch = useDispatch();
  useEffect(() => {
    dispatch({ type: 'LIST_REQUESTED' });
  }, [dispatch]);

  return (
    <>
      {error && <p role="alert">{error}</p>}
      <ul>
        {Object.values(byId).map(({ id, name }) => (
          <li key={id}>
            <Link to={`/products/${id}`}>{name}</Link>
          </li>
        ))}
      </ul>
    </>
  );
}

// Asks for one product, and gives what the state has so far.
function useProduct(id) {
  const { byId, error } = useSelector(
    (state) => state.products,
  );
  const dispatch = useDispatch();
  useEffect(() => {
    dispatch({ type: 'PRODUCT_REQUESTED', id });
  }, [dispatch, id]);
  return { product: byId[id], error };
}

export function Detail({ match }) {
  const { product, error } = useProduct(match.params.id);
  if (!product) return <p>{error ?? 'Loading…'}</p>;
  return (
    <>
      <h3>{product.name}</h3>
      <p>Price: ¥{product.price}</p>
      <Link to={`/products/${product.id}/edit`}>Edit</Link>
    </>
  );
}

// redux-form passes dispatch after the values.
function submit(values, dispatch) {
  dispatch({ type: 'SAVE_REQUESTED', values });
}

export function Add() {
  return <ProductForm onSubmit={submit} />;
}

export function Edit({ match }) {
  const { product, error } = useProduct(match.params.id);
  if (!product) return <p>{error ?? 'Loading…'}</p>;
  return (
    <ProductForm
      initialValues={product}
      enableReinitialize
      onSubmit={submit}
    />
  );
}
