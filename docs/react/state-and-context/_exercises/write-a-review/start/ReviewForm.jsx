import { connect } from 'dva';
import { useState } from 'react';

const LIMIT = 40;

function ReviewForm({ product, dispatch }) {
  return (
    <p>
      <label>
        {product} <input maxLength={LIMIT} />
      </label>
      <button>Post</button>
      <small>{LIMIT} left</small>
    </p>
  );
}

export default connect()(ReviewForm);
