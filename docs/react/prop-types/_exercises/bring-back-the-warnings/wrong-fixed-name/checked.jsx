import PropTypes from 'prop-types';

export function checked(Component) {
  return function Checked(props) {
    PropTypes.checkPropTypes(
      Component.propTypes,
      props,
      'prop',
      'Line',
    );
    return <Component {...props} />;
  };
}
