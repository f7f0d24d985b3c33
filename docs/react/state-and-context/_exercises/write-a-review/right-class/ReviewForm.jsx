import { connect } from 'dva';
import { Component } from 'react';

class ReviewForm extends Component {
  state = { text: '' };

  type = ({ target }) => this.setState({ text: target.value });

  post = (event) => {
    event.preventDefault();
    const { product, dispatch } = this.props;
    dispatch({ type: 'reviews/add', product, ...this.state });
    this.setState({ text: '' });
  };

  render() {
    const { text } = this.state;
    return (
      <form onSubmit={this.post}>
        <label>
          {this.props.product}{' '}
          <input
            maxLength={40}
            value={text}
            onChange={this.type}
          />
        </label>
        <button disabled={!text}>Post</button>
        <small>{40 - text.length} left</small>
      </form>
    );
  }
}

export default connect()(ReviewForm);
