import { connect } from 'react-redux';
import session from './session';

function Report({ report, error, loading, dispatch }) {
  function loadAs(username) {
    session.token = `token-${username}`; // As if signed in.
    dispatch({ type: 'REPORT_REQUEST' });
  }
  return (
    <>
      <button onClick={() => loadAs('mei')}>Load as Mei</button>
      <button onClick={() => loadAs('omar')}>
        Load as Omar
      </button>
      {loading && <p>Loading…</p>}
      {error && <p role="alert">{error}</p>}
      {report && (
        <ul>
          <li>{report.signInsToday} sign-ins today</li>
          <li>{report.openTickets} open tickets</li>
        </ul>
      )}
    </>
  );
}

export default connect((state) => state)(Report);
