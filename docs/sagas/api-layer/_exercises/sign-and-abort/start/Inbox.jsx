import { connect } from 'dva';

function Inbox({ list, error, dispatch }) {
  const load = () => dispatch({ type: 'inbox/load' });
  return (
    <>
      <button onClick={load}>Load notifications</button>
      {error && <p role="alert">{error}</p>}
      <ul>
        {list.map(({ id, text }) => (
          <li key={id}>{text}</li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ inbox }) => inbox)(Inbox);
