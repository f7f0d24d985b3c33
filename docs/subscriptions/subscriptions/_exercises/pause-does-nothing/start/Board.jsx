import { connect } from 'dva';

function Board({ waiting, paused, dispatch }) {
  const toggle = () => dispatch({ type: 'queue/toggle' });
  return (
    <>
      <h3>{waiting} callers waiting</h3>
      <label>
        <input
          type="checkbox"
          checked={paused}
          onChange={toggle}
        />
        Pause
      </label>
    </>
  );
}

export default connect(({ queue }) => queue)(Board);
