import PropTypes from 'prop-types';

export default function Total({ price, delivery }) {
  return <p>Total: ¥{price + (delivery || 5)}</p>;
}

Total.propTypes = {
  price: PropTypes.number.isRequired,
  delivery: PropTypes.number,
};

Total.defaultProps = { delivery: 5 };
