import { connect } from 'dva';

function Basket({ basket, dispatch }) {
  const add = () => dispatch({ type: 'basket/add' });
  return (
    <>
      <h3>In the basket: {basket}</h3>
      <button onClick={add}>Add tea</button>
    </>
  );
}

export default connect(({ basket }) => ({ basket }))(Basket);
