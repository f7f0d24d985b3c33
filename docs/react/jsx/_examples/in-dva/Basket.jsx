import { connect } from 'dva';

function Basket(props) {
  const count = props.count;
  const add = () => props.dispatch({ type: 'basket/add' });
  return (
    <>
      <button onClick={add} disabled={count >= 4}>
        Add a packet of tea
      </button>
      <p>{count === 0 ? 'Nothing yet' : `¥${count * 12}`}</p>
      {count >= 3 && <small>Delivery is free.</small>}
    </>
  );
}

const pickProps = (state) => ({ count: state.basket });

export default connect(pickProps)(Basket);
