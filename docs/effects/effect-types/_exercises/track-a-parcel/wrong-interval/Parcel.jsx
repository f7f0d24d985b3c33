let timer;
import { connect } from 'dva';

function Parcel({ place, dispatch }) {
  function toggle({ target }) {
    clearInterval(timer);
    if (target.checked) {
      dispatch({ type: 'parcel/locate' });
      timer = setInterval(
        () => dispatch({ type: 'parcel/locate' }),
        300,
      );
    }
  }
  return (
    <>
      <h3>Your parcel: {place}</h3>
      <label>
        <input type="checkbox" onChange={toggle} />
        Follow it live
      </label>
    </>
  );
}

export default connect(({ parcel }) => ({ place: parcel }))(
  Parcel,
);
