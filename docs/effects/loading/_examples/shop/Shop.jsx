import { connect } from 'dva';

const mapStateToProps = ({ shop, loading }) => ({
  tea: shop,
  refreshing: loading.effects['shop/refresh'],
  ordering: loading.effects['shop/order'],
  busy: loading.global,
});

function Shop({ tea, refreshing, ordering, busy, dispatch }) {
  const send = (type) => () => dispatch({ type });
  return (
    <>
      <h3>
        Green tea, ¥{tea.price} <small>{tea.stock} left</small>
      </h3>
      <button
        disabled={refreshing}
        onClick={send('shop/refresh')}
      >
        Refresh
      </button>
      <button disabled={ordering} onClick={send('shop/order')}>
        Order tea
      </button>
      <button onClick={send('shop/like')}>
        {tea.liked ? 'Liked' : 'Like'}
      </button>
      <p>
        {busy ? <progress aria-label="Loading" /> : 'Ready'}
      </p>
    </>
  );
}

export default connect(mapStateToProps)(Shop);
