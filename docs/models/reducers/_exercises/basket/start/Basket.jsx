import { connect } from 'dva';

const products = [
  { id: 1, name: 'Green tea' },
  { id: 2, name: 'Clay teapot' },
];

function Basket({ basket, dispatch }) {
  const add = (payload) =>
    dispatch({ type: 'basket/add', payload });
  const remove = (payload) =>
    dispatch({ type: 'basket/remove', payload });
  return (
    <>
      {products.map((product) => (
        <button key={product.id} onClick={() => add(product)}>
          Add {product.name}
        </button>
      ))}
      <ul>
        {basket.map(({ id, name, count }) => (
          <li key={id}>
            {count} × {name}{' '}
            <button onClick={() => remove(id)}>Remove</button>
          </li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ basket }) => ({ basket }))(Basket);
