import { connect } from 'dva';

function Parcel({ place, dispatch }) {
  function toggle({ target }) {
    dispatch({ type: 'parcel/locate', on: target.checked });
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
