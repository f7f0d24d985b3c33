import { Component } from 'react';

export default class Quantity extends Component {
  state = { cups: 1 };

  add() {
    this.setState({ cups: this.state.cups + 1 });
  }

  render() {
    return (
      <>
        <p>Cups: {this.state.cups}</p>
        <button onClick={this.add.bind(this)}>One more</button>
      </>
    );
  }
}
