import { useState } from 'react';
import { connect } from 'dva';

const KEYS = ['s', 'sh', 'sha', 'shan', 'shang'];

function Search({ query, results, dispatch }) {
  const [value, setValue] = useState('');
  function change(text) {
    setValue(text);
    dispatch({ type: 'search/find', text });
  }
  function typeForMe() {
    KEYS.forEach((text, index) => {
      setTimeout(() => change(text), index * 100);
    });
  }
  return (
    <>
      <input
        aria-label="City"
        placeholder="City"
        size={12}
        value={value}
        onChange={(event) => change(event.target.value)}
      />
      <button onClick={typeForMe}>Type “shang”</button>
      {query && (
        <p role="status">
          <b>Results for “{query}”:</b>{' '}
          {results.join(', ') || 'none'}
        </p>
      )}
    </>
  );
}

export default connect(({ search }) => search)(Search);
