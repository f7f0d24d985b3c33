import { connect } from 'dva';

function Report({ report, onRemove }) {
  if (!report) return <h2>The model is missing</h2>;
  return (
    <>
      <h2>{report.signIns} sign-ins today</h2>
      <button onClick={onRemove}>Remove the model</button>
    </>
  );
}

export default connect(({ report }) => ({ report }))(Report);
