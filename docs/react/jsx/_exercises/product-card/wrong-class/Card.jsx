export default function Card(p) {
  return (
    <section>
      <h3>{p.name}</h3>
      <p class="price">¥{p.price.toFixed(2)}</p>
      <button disabled={!p.stock}>
        {p.stock ? 'Buy' : 'Sold out'}
      </button>
    </section>
  );
}
