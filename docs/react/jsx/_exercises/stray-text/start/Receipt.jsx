export default function Receipt(props) {
  return (
    <>
      // The server rounds the total.
      <p>Total: ¥{props.total}</p>
      {props.discount && <p>You saved ¥{props.discount}</p>}
    </>
  );
}
