import { connect } from 'dva';

function Product({ name, price, dispatch }) {
  function add() {
    dispatch({ type: 'basket/add', price: price });
  }

  return (
    <button onClick={add}>
      Add {name}, ¥{price}
    </button>
  );
}

export default connect()(Product);
