import { connect } from 'dva';

const routes = {
  Success: '/api/todos/2',
  'Bad status': '/api/todos/9',
  'Error in the body': '/api/fail/soft',
  'HTML page': '/api/fail/html',
  'No answer': '/api/fail/network',
};

function Probe({ probe, dispatch }) {
  const send = (url) => dispatch({ type: 'probe/send', url });
  return (
    <>
      {Object.entries(routes).map(([name, url]) => (
        <button key={name} onClick={() => send(url)}>
          {name}
        </button>
      ))}
      <p role="status">{probe}</p>
    </>
  );
}

export default connect(({ probe }) => ({ probe }))(Probe);
