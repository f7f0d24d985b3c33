export default function Notice(p) {
  return (
    <section {...p}>
      <h3>{p.title ?? 'Note'}</h3>
      {p.children}
      <button onClick={p.onClose}>Close</button>
    </section>
  );
}
