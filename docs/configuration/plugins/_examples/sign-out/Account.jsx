import { connect } from 'dva';

function Account({ cart, read, dispatch }) {
  const send = (type) => () => dispatch({ type });
  return (
    <>
      <ul>
        <li>In the cart: {cart}</li>
        <li>Messages read: {read}</li>
      </ul>
      <button onClick={send('cart/add')}>Add a teapot</button>
      <button onClick={send('read/mark')}>
        Read a message
      </button>
      <button onClick={send('signOut')}>Sign out</button>
    </>
  );
}

export default connect(({ cart, read }) => ({ cart, read }))(
  Account,
);
