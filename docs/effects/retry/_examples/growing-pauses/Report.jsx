import { connect } from 'dva';

function Report({ report, dispatch }) {
  const load = () => dispatch({ type: 'report/load' });
  return (
    <>
      <button onClick={load}>Load the report</button>
      <p role="status">{report}</p>
    </>
  );
}

export default connect(({ report }) => ({ report }))(Report);
