import { connect } from 'dva';

function Order({ order, dispatch }) {
  const add = (item) => dispatch({ type: 'order/add', item });
  const send = (type) => () => dispatch({ type });
  return (
    <>
      <button onClick={() => add('Tea')}>Tea</button>
      <button onClick={() => add('Cake')}>Cake</button>
      <button onClick={send('order/clear')}>Clear</button>
      <button onClick={send('undo')}>Undo</button>
      <p>Your order: {order.join(', ') || 'nothing yet'}</p>
    </>
  );
}

export default connect(({ order }) => ({ order }))(Order);
