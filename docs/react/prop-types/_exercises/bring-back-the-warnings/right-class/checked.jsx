import PropTypes from 'prop-types';
import React from 'react';

export const checked = (Inner) =>
  class extends React.Component {
    render() {
      const { propTypes = {}, name } = Inner;
      const { children, ...rest } = this.props;
      PropTypes.checkPropTypes(
        propTypes,
        this.props,
        'prop',
        name,
      );
      return <Inner {...rest}>{children}</Inner>;
    }
  };
