import { connect } from 'dva';

function Till({ total, message, unsure, dispatch }) {
  const send = (amount) => () =>
    dispatch({ type: 'refunds/send', amount });
  const again = () => dispatch({ type: 'refunds/again' });
  return (
    <>
      <h3>Refunded today: ¥{total}</h3>
      <button onClick={send(12)}>Refund ¥12</button>
      <button onClick={send(480)}>Refund ¥480</button>
      {message && <p role="alert">{message}</p>}
      {unsure && <button onClick={again}>Try again</button>}
    </>
  );
}

export default connect(({ refunds }) => refunds)(Till);
