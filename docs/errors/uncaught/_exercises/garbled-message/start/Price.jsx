import { connect } from 'dva';
import socket from './services/socket';

function Price({ yuan, notice }) {
  const good = () => socket.send(`{"yuan": ${yuan + 1}}`);
  const garbled = () => socket.send('{"yua');
  return (
    <>
      <h3>Green tea: ¥{yuan}</h3>
      <button onClick={good}>Send a price</button>
      <button onClick={garbled}>Send a garbled price</button>
      {notice && <p role="alert">{notice}</p>}
    </>
  );
}

export default connect(({ price }) => price)(Price);
