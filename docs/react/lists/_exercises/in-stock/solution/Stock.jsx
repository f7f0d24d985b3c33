export default function Stock(props) {
  const left = props.products.filter((item) => item.stock > 0);
  if (left.length === 0) return <p>Everything is sold out</p>;
  return (
    <ul>
      {left.map((item) => (
        <li key={item.id}>
          {item.name}: {item.stock}
        </li>
      ))}
    </ul>
  );
}
