import { connect } from 'dva';

function Heading({ basket }) {
  return (
    <h2>
      {basket.items} in the basket, ¥{basket.total}
    </h2>
  );
}

function pick(state) {
  return { basket: state.basket };
}

export default connect(pick)(Heading);
