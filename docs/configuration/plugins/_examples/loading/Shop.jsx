import { connect } from 'dva';

function Shop({ products, loading, dispatch }) {
  const load = () => dispatch({ type: 'products/load' });
  return (
    <>
      <button onClick={load}>Load products</button>
      {loading && <span role="status">Loading…</span>}
      <ul>
        {products.map(({ id, name, price }) => (
          <li key={id}>
            {name}, ¥{price}
          </li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ products, busy }) => ({
  products,
  loading: busy['products/load'] > 0,
}))(Shop);
