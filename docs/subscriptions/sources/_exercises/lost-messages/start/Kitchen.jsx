import { useState } from 'react';
import { connect } from 'dva';

// Stands in for the till at the front of the shop.
function sendOrders() {
  for (const detail of [1, 2, 3]) {
    window.dispatchEvent(new CustomEvent('order', { detail }));
  }
}

function Kitchen({ kitchen, dispatch }) {
  const [open, setOpen] = useState(false);
  function start() {
    setOpen(true);
    dispatch({ type: 'kitchen/open' });
  }
  if (!open)
    return <button onClick={start}>Open the kitchen</button>;
  return (
    <>
      <button onClick={sendOrders}>Send three orders</button>
      <ol>
        {kitchen.map((name, index) => (
          <li key={index}>{name}</li>
        ))}
      </ol>
    </>
  );
}

export default connect(({ kitchen }) => ({ kitchen }))(Kitchen);
