import { connect } from 'dva';

function Queue({ waiting, dispatch }) {
  const update = () => dispatch({ type: 'queue/load' });
  return (
    <>
      <h3>{waiting} callers waiting</h3>
      <button onClick={update}>Update</button>
    </>
  );
}

export default connect(({ queue }) => queue)(Queue);
