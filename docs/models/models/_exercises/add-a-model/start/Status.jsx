import { connect } from 'dva';

function Status({ status = 'unknown', dispatch }) {
  const set = (payload) =>
    dispatch({ type: 'status/set', payload });
  return (
    <>
      <h3>Mei Lin: {status}</h3>
      {['Available', 'Busy', 'Away'].map((name) => (
        <button key={name} onClick={() => set(name)}>
          {name}
        </button>
      ))}
    </>
  );
}

export default connect(({ status }) => ({ status }))(Status);
