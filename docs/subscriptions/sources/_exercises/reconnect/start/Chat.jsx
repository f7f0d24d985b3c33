import { connect } from 'dva';

function Chat({ live, lines }) {
  return (
    <>
      <h3>
        Team chat{' '}
        <small>{live ? 'Live' : 'Not connected'}</small>
      </h3>
      {lines.map(({ id, from, text }) => (
        <p key={id}>
          <b>{from}</b> {text}
        </p>
      ))}
    </>
  );
}

export default connect(({ chat }) => chat)(Chat);
