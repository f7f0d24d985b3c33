import { connect } from 'dva';

function Account({ balance, busy, reason, dispatch }) {
  const send = (amount) => () =>
    dispatch({ type: 'account/send', amount });
  return (
    <>
      <h3>Balance: ¥{balance}</h3>
      <button onClick={send(50)} disabled={busy}>
        Send ¥50 to Omar
      </button>
      <button onClick={send(5000)} disabled={busy}>
        Send ¥5000
      </button>
      {reason && <p role="alert">Not sent. {reason}</p>}
    </>
  );
}

export default connect(({ account }) => account)(Account);
