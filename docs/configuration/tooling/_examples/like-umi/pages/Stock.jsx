// In a umi project: import { connect } from 'umi';
import { connect } from 'react-redux';

function Stock({ products, busy, dispatch }) {
  const load = () => dispatch({ type: 'stock/load' });
  return (
    <>
      <button onClick={load} disabled={busy}>
        Count the stock
      </button>
      <ul>
        {products.map(({ id, name, stock }) => (
          <li key={id}>
            {name}: {stock}
          </li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ stock, loading }) => ({
  products: stock,
  busy: loading.models.stock,
}))(Stock);
