import { useState } from 'react';

export default function Packing(props) {
  const [orders, setOrders] = useState(props.orders);
  const reverse = () => setOrders(orders.toReversed());
  return (
    <>
      <button onClick={reverse}>Reverse</button>
      {orders.map((order, index) => (
        <p key={index}>
          <label>
            <input type="checkbox" />
            {order.number}, for {order.customer}
          </label>
        </p>
      ))}
    </>
  );
}
