import { connect } from 'dva';

console.log('Loaded the page');

function Report({ report, dispatch }) {
  const add = () => dispatch({ type: 'report/add' });
  return (
    <>
      <h2>{report.signIns} sign-ins today</h2>
      <button onClick={add}>Add a sign-in</button>
    </>
  );
}

export default connect(({ report }) => ({ report }))(Report);
