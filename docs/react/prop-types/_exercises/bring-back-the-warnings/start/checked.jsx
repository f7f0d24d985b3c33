import PropTypes from 'prop-types';

export function checked(Component) {
  return Component;
}
