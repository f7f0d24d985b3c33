import { connect } from 'dva';

function Shop({ bought, dispatch }) {
  const order = () =>
    dispatch({ type: 'orders/place', item: 'Clay teapot' });
  return (
    <>
      <button onClick={order}>Order a teapot</button>
      <p role="status">Teapots on their way: {bought}</p>
    </>
  );
}

export default connect(({ orders }) => ({ bought: orders }))(
  Shop,
);
