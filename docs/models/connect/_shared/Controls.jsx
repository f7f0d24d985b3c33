import { connect } from 'dva';

function Controls({ note, dispatch }) {
  const write = ({ target }) =>
    dispatch({ type: 'shop/setNote', note: target.value });
  const sell = () =>
    dispatch({ type: 'shop/sell', name: 'Clay teapot' });
  return (
    <>
      <label>
        Note <input value={note} onChange={write} />
      </label>
      <button onClick={sell}>Sell a teapot</button>
    </>
  );
}

export default connect(({ shop }) => ({ note: shop.note }))(
  Controls,
);
