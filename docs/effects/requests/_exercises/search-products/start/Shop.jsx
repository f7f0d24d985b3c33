import { useState } from 'react';
import { connect } from 'dva';

function Shop({ products, dispatch }) {
  const [words, setWords] = useState('');
  function search(event) {
    event.preventDefault();
    dispatch({ type: 'products/search', words });
  }
  return (
    <form onSubmit={search}>
      <input
        aria-label="Product"
        placeholder="Try tea"
        value={words}
        onChange={(event) => setWords(event.target.value)}
      />
      <button>Search</button>
      <ul>
        {products.map(({ id, name, price }) => (
          <li key={id}>
            {name}, ¥{price}
          </li>
        ))}
      </ul>
    </form>
  );
}

export default connect(({ products }) => ({ products }))(Shop);
