import { connect } from 'dva';

function Products({ notice, products, dispatch }) {
  const run = (action) => () => {
    dispatch({ type: 'notice/hide' });
    dispatch({ type: 'stats/track', event: action.type });
    dispatch(action);
  };
  return (
    <>
      <button onClick={run({ type: 'products/load' })}>
        Load the products
      </button>
      {notice && <p role="alert">{notice}</p>}
      <ul>
        {products.map((product) => (
          <li key={product.id}>
            {product.name}{' '}
            <button
              onClick={run({
                type: 'products/remove',
                product,
              })}
            >
              Delete
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ notice, products }) => ({
  notice,
  products,
}))(Products);
