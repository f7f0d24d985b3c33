export default function Stock({ products }) {
  const rows = [];
  for (const { id, name, stock } of products) {
    if (stock)
      rows.push(<li key={id}>{`${name}: ${stock}`}</li>);
  }
  return (
    <ul>
      {rows.length ? rows : <li>Everything is sold out.</li>}
    </ul>
  );
}
