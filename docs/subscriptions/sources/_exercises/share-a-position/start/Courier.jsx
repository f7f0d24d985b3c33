import { connect } from 'dva';

function Courier({ sharing, place, dispatch }) {
  const type = sharing ? 'courier/stop' : 'courier/share';
  return (
    <>
      <button onClick={() => dispatch({ type })}>
        {sharing ? 'Stop' : 'Share'}
      </button>
      <p>
        The customer sees:{' '}
        {place
          ? `${place.latitude}° N, ${place.longitude}° E`
          : 'nothing yet'}
      </p>
    </>
  );
}

export default connect(({ courier }) => courier)(Courier);
