export default function OrderTable({
  orders = [],
  status,
  onFilter = () => {},
}) {
  console.log('drawing the table');
  return (
    <>
      {['all', 'open', 'sent'].map((name) => (
        <button
          key={name}
          disabled={name === status}
          onClick={() => onFilter(name)}
        >
          Show {name}
        </button>
      ))}
      <table>
        <tbody>
          {orders.map((order) => (
            <tr key={order.id}>
              <th>{order.id}</th>
              <td>{order.customer}</td>
              <td>{order.status}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
