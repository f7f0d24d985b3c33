import { connect } from 'dva';

function Report({ notice, report, dispatch }) {
  const load = () =>
    dispatch({ type: 'report/load' }).catch(() => {});
  return (
    <>
      <button onClick={load}>Get the report</button>
      {notice ? <p role="alert">{notice}</p> : <p>{report}</p>}
    </>
  );
}

export default connect(({ notice, report }) => ({
  notice,
  report,
}))(Report);
