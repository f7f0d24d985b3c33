import createClass from 'create-react-class';

export default createClass({
  getInitialState() {
    return { following: false };
  },

  toggle() {
    this.setState({ following: !this.state.following });
  },

  render() {
    const verb = this.state.following ? 'Unfollow' : 'Follow';
    return (
      <button onClick={this.toggle}>
        {verb} {this.props.name}
      </button>
    );
  },
});
