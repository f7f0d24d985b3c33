import { Component } from 'react';

export default class LikeClass extends Component {
  state = { likes: 0 };

  like = () => this.setState({ likes: this.state.likes + 1 });

  render() {
    return (
      <button onClick={this.like}>
        {this.props.label} ♥ {this.state.likes}
      </button>
    );
  }
}
