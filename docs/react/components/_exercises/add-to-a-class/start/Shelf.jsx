import { Component } from 'react';

export default class Shelf extends Component {
  state = { count: 0 };

  addOne = () => {
    this.setState({ count: this.state.count + 1 });
  };

  render() {
    return (
      <section>
        <h3>
          {this.props.name}: {this.state.count}
        </h3>
        <button onClick={this.addOne}>Add one</button>
      </section>
    );
  }
}
