import { connect } from 'dva';
import { useState } from 'react';

const LIMIT = 40;

function ReviewForm({ product, dispatch }) {
  const [text, setText] = useState('');
  const type = (event) => setText(event.target.value);
  const post = () => {
    dispatch({ type: 'reviews/add', product, text });
    setText('');
  };
  return (
    <p>
      <label>
        {product} <input onChange={type} maxLength={LIMIT} />
      </label>
      <button disabled={text === ''} onClick={post}>
        Post
      </button>
      <small>{LIMIT - text.length} left</small>
    </p>
  );
}

export default connect()(ReviewForm);
