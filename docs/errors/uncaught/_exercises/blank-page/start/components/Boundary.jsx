import { Component } from 'react';

export default class Boundary extends Component {
  render() {
    return this.props.children;
  }
}
