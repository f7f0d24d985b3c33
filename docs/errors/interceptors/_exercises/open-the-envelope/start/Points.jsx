import { connect } from 'dva';
import { setToken } from './utils/token';

function Points({ points, dispatch }) {
  const sign = ({ target }) =>
    setToken(target.checked ? 'token-mei' : null);
  const load = () => dispatch({ type: 'points/load' });
  return (
    <>
      <label>
        <input type="checkbox" onChange={sign} /> Signed in
      </label>{' '}
      <button onClick={load}>My points</button>
      <p role="status">{points}</p>
    </>
  );
}

export default connect(({ points }) => ({ points }))(Points);
