import { connect } from 'dva';

const now = () => Math.round(Date.now() / 1000);

function Timer({ task, startedAt, entries, dispatch }) {
  const send = (type) => dispatch({ type, at: now() });
  return (
    <>
      <h3>
        {task}: {startedAt === null ? 'off' : 'running'}
      </h3>
      <button onClick={() => send('timer/start')}>Start</button>
      <button onClick={() => send('timer/stop')}>Stop</button>
      <ol>
        {entries.map((entry, index) => (
          <li key={index}>
            {entry.task}, {entry.seconds} s
          </li>
        ))}
      </ol>
    </>
  );
}

export default connect(({ timer }) => timer)(Timer);
