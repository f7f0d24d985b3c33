import { connect } from 'dva';

function Shop({ name, list, dispatch }) {
  const sort = () => dispatch({ type: 'shop/sortByPrice' });
  return (
    <>
      <h3>{name}</h3>
      <button onClick={sort}>Cheapest first</button>
      <ul>
        {list.map(({ name, price }) => (
          <li key={name}>
            {name}, ¥{price}
          </li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ shop }) => ({
  name: shop.name,
  list: shop.list,
}))(Shop);
