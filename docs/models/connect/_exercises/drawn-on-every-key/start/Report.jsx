import { connect } from 'dva';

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

const mapStateToProps = (state) => ({
  total: state.shop.products.length,
  soldOut: state.shop.products.filter(isSoldOut),
});

export default connect(mapStateToProps)(Report);
