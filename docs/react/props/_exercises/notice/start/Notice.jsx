export default function Notice() {
  return (
    <section>
      <h3>Title</h3>
      <button>Close</button>
    </section>
  );
}
