import { connect } from 'dva';
import Boundary from './components/Boundary';

function Details({ name, price }) {
  return (
    <p>
      {name} costs ¥{price.toFixed(2)}
    </p>
  );
}

function Shop({ products, chosen, dispatch }) {
  const choose = (product) => () =>
    dispatch({ type: 'shop/choose', chosen: product });
  return (
    <>
      {products.map((product) => (
        <button key={product.name} onClick={choose(product)}>
          {product.name}
        </button>
      ))}
      <Boundary key={chosen.name}>
        <Details {...chosen} />
      </Boundary>
    </>
  );
}

export default connect(({ shop }) => shop)(Shop);
