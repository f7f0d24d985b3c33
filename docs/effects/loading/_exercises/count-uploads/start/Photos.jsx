import { connect } from 'dva';

function Photos({ uploading, done, dispatch }) {
  function uploadAll() {
    for (const name of ['lake.jpg', 'tea.jpg', 'bridge.jpg']) {
      dispatch({ type: 'photos/upload', name });
    }
  }
  return (
    <>
      <button onClick={uploadAll}>Upload three photos</button>
      <p role="status">
        {uploading > 0
          ? `${uploading} uploading…`
          : 'Safe to close'}
      </p>
      <ul>
        {done.map((name, index) => (
          <li key={index}>{name}</li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ photos }) => photos)(Photos);
