export default function Receipt(props) {
  return (
    <>
      {/* The server rounds the total. */}
      <p>Total: ¥{props.total}</p>
    </>
  );
}
