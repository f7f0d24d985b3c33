import { connect } from 'dva';
import { useState } from 'react';
import { getTrail } from './trail';

function Shop({ cart, dispatch }) {
  const [report, setReport] = useState([]);
  const add = () => dispatch({ type: 'cart/add' });
  const pay = () => dispatch({ type: 'cart/pay' });
  const show = () => setReport([...getTrail()]);
  return (
    <>
      <h3>In the cart: {cart}</h3>
      <button onClick={add}>Add a cup</button>
      <button onClick={pay}>Pay</button>
      <button onClick={show}>Report a problem</button>
      <pre>{report.join('\n')}</pre>
    </>
  );
}

export default connect(({ cart }) => ({ cart }))(Shop);
