import { connect } from 'dva';

function Chat({ joined, lines, dispatch }) {
  const type = joined ? 'chat/leave' : 'chat/join';
  return (
    <>
      <button onClick={() => dispatch({ type })}>
        {joined ? 'Leave' : 'Join'}
      </button>
      {lines.map(({ id, from, text }) => (
        <p key={id}>
          <b>{from}</b> {text}
        </p>
      ))}
    </>
  );
}

export default connect(({ chat }) => chat)(Chat);
