import { connect } from 'dva';

function Tracking({ tracking, dispatch }) {
  const find = (id) => dispatch({ type: 'tracking/find', id });
  return (
    <>
      {[1041, 1042, 9999].map((id) => (
        <button key={id} onClick={() => find(id)}>
          Track #{id}
        </button>
      ))}
      <p role="status">{tracking}</p>
    </>
  );
}

export default connect(({ tracking }) => ({ tracking }))(
  Tracking,
);
