import React from 'react';

export default function Total({ price, delivery }) {
  return <p>Total: ¥{price + delivery}</p>;
}

Total.propTypes = {
  price: React.PropTypes.number.isRequired,
  delivery: React.PropTypes.number,
};

Total.defaultProps = { delivery: 5 };
