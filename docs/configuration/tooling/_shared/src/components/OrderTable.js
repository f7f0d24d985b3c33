export default function OrderTable({ orders }) {
  return (
    <table>
      <tbody>
        {orders.map(({ id, customer, item }) => (
          <tr key={id}>
            <td>#{id}</td>
            <td>{customer}</td>
            <td>{item}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
