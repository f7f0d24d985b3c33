export default function Notice({
  title = 'Note',
  children,
  onClose,
  ...rest
}) {
  return (
    <section {...rest}>
      <h3>{title}</h3>
      {children}
      <button onClick={onClose}>Close</button>
    </section>
  );
}
