import createClass from 'create-react-class';

export default createClass({
  getInitialState() {
    return { likes: 0 };
  },

  like() {
    this.setState({ likes: this.state.likes + 1 });
  },

  render() {
    return (
      <button onClick={this.like}>
        {this.props.label} ♥ {this.state.likes}
      </button>
    );
  },
});
