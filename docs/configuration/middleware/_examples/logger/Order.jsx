import { connect } from 'dva';

function Order({ tins, note, dispatch }) {
  const add = () => dispatch({ type: 'order/add' });
  const write = ({ target }) =>
    dispatch({ type: 'order/write', note: target.value });
  return (
    <>
      <h3>Tins in your order: {tins}</h3>
      <p>
        <button onClick={add}>Add green tea</button>
      </p>
      <label>
        Gift note <input value={note} onChange={write} />
      </label>
    </>
  );
}

export default connect(({ order }) => order)(Order);
