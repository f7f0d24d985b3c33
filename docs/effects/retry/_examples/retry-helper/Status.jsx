import { connect } from 'dva';

const CASES = {
  'Busy server': '/api/flaky',
  'Dead network': '/api/fail/network',
  'Missing page': '/api/fail/404',
};

function Status({ status, dispatch }) {
  const load = (url) => dispatch({ type: 'status/load', url });
  return (
    <>
      {Object.entries(CASES).map(([label, url]) => (
        <button key={url} onClick={() => load(url)}>
          {label}
        </button>
      ))}
      <p role="status">{status}</p>
    </>
  );
}

export default connect(({ status }) => ({ status }))(Status);
