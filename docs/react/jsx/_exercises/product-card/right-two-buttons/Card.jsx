export default function Card(props) {
  const soldOut = props.stock === 0;
  return (
    <section>
      <h3>{props.name}</h3>
      <p className="price">¥{props.price.toFixed(2)}</p>
      {soldOut && <button disabled>Sold out</button>}
      {!soldOut && <button>Buy</button>}
    </section>
  );
}
