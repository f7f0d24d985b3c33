export default function Receipt(props) {
  return (
    <>
      {/* The server rounds the total. */}
      <p>Total: ¥{props.total}</p>
      {props.discount > 0 && <p>You saved ¥{props.discount}</p>}
    </>
  );
}
