import { connect } from 'dva';

function Call({ call, onStart, onHangUp }) {
  if (!call)
    return <button onClick={onStart}>Start a call</button>;
  return (
    <>
      <p>Talking to Omar: {call.seconds} s</p>
      <button onClick={onHangUp}>Hang up</button>
    </>
  );
}

export default connect(({ call }) => ({ call }))(Call);
