import PropTypes from 'prop-types';

export default function Total({ price, delivery = 5 }) {
  return <p>Total: ¥{price + delivery}</p>;
}

Total.propTypes = {
  price: PropTypes.number.isRequired,
  delivery: PropTypes.number,
};
