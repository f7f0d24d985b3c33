import { connect } from 'dva';

function Shop({ products, dispatch }) {
  const load = () => dispatch({ type: 'products/load' });
  return (
    <>
      <button onClick={load}>Load products</button>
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

export default connect(({ products }) => ({ products }))(Shop);
