import { connect } from 'dva';

function Parcel({ place, dispatch }) {
  function toggle({ target }) {
    if (target.checked)
      dispatch({ type: 'parcel/locate-start' });
    else dispatch({ type: 'parcel/locate-stop' });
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
