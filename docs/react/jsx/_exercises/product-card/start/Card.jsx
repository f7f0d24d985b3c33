export default function Card(props) {
  return (
    <section>
      <h3>Name</h3>
      <p>¥0.00</p>
      <button>Buy</button>
    </section>
  );
}
