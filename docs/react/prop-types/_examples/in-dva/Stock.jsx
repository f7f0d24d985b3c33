import { connect } from 'dva';
import PropTypes from 'prop-types';

function Stock({ name, stock, dispatch }) {
  const sell = () => dispatch({ type: 'stock/sell' });
  return (
    <p>
      {name}: {stock} <button onClick={sell}>Sell one</button>
    </p>
  );
}

Stock.propTypes = {
  name: PropTypes.string.isRequired,
  stock: PropTypes.number.isRequired,
  dispatch: PropTypes.func.isRequired,
};

export default connect(({ stock }) => ({ stock }))(Stock);
