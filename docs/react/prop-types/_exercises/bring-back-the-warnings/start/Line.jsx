import PropTypes from 'prop-types';
import { checked } from './checked';

function Line({ name, price, wrapping = 0 }) {
  return (
    <p>
      {name}: ¥{price + wrapping}
    </p>
  );
}

Line.propTypes = {
  name: PropTypes.string.isRequired,
  price: PropTypes.number.isRequired,
  wrapping: PropTypes.number,
};

export default checked(Line);
