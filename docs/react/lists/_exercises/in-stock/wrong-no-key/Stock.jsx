export default function Stock(props) {
  const left = props.products.filter((item) => item.stock > 0);
  if (left.length === 0) return <p>Everything is sold out</p>;
  return (
    <ul>
      {left.map((item) => (
        <li>
          {item.name}: {item.stock}
        </li>
      ))}
    </ul>
  );
}
