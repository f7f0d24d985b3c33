import { Component } from 'react';

export default class Shelf extends Component {
  state = { count: 0, last: 0 };

  change(amount, last) {
    this.setState({ count: this.state.count + amount, last });
  }

  render() {
    const { boxSize } = this.props;
    const { last } = this.state;
    return (
      <section>
        <h3>
          {this.props.name}: {this.state.count}
        </h3>
        <button onClick={() => this.change(1, 1)}>
          Add one
        </button>
        <button onClick={() => this.change(boxSize, boxSize)}>
          Add a box
        </button>
        <button
          disabled={last === 0}
          onClick={() => this.change(-last, 0)}
        >
          Undo
        </button>
      </section>
    );
  }
}
