import { useEffect } from 'react';
import { connect } from 'dva';

function Products({ list, dispatch }) {
  useEffect(() => {
    dispatch({ type: 'products/load' });
  }, [dispatch]);
  return (
    <ul>
      {list.map(({ id, name, price }) => (
        <li key={id}>
          {name}, ¥{price}
        </li>
      ))}
    </ul>
  );
}

export default connect(({ products }) => ({ list: products }))(
  Products,
);
