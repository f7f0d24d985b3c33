import { connect } from 'dva';
import { createSelector } from 'reselect';

function Report({ total, soldOut }) {
  console.log('drawing the report');
  const names = soldOut.map(({ name }) => name).join(', ');
  return (
    <p>
      {soldOut.length} of {total} sold out: {names}
    </p>
  );
}

const isSoldOut = ({ stock }) => stock === 0;

const selectSoldOut = createSelector(
  [(state) => state.shop],
  ({ products }) => products.filter(isSoldOut),
);

const mapStateToProps = (state) => ({
  total: state.shop.products.length,
  soldOut: selectSoldOut(state),
});

export default connect(mapStateToProps)(Report);
