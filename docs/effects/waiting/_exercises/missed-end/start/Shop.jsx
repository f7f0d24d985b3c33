import { connect } from 'dva';

function Shop({ page, products, wallet, dispatch }) {
  const open = () => dispatch({ type: 'page/open' });
  if (page === 'closed') {
    return <button onClick={open}>Open the shop</button>;
  }
  if (page === 'loading') return <p>Loading…</p>;
  return (
    <>
      <h3>You have ¥{wallet.balance}</h3>
      <ul>
        {products.map(({ id, name, price }) => (
          <li key={id}>
            {name}, ¥{price}
          </li>
        ))}
      </ul>
    </>
  );
}

export default connect(({ page, products, wallet }) => ({
  page,
  products,
  wallet,
}))(Shop);
