import { Component } from 'react';

export default class Shelf extends Component {
  state = { count: 0, previous: 0 };

  add = (amount) => {
    const { count } = this.state;
    this.setState({ count: count + amount, previous: count });
  };

  addOne = () => this.setState({ count: this.state.count + 1 });

  addBox = () => this.add(this.props.boxSize);

  undo = () => this.setState({ count: this.state.previous });

  render() {
    return (
      <section>
        <h3>
          {this.props.name}: {this.state.count}
        </h3>
        <button onClick={this.addOne}>Add one</button>
        <button onClick={this.addBox}>Add a box</button>
        <button onClick={this.undo}>Undo</button>
      </section>
    );
  }
}
