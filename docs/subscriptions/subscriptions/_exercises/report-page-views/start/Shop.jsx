import { connect } from 'dva';

function Shop({ share, views, dispatch }) {
  const toggle = () => dispatch({ type: 'settings/toggle' });
  return (
    <>
      <nav>
        <a href="#/teas">Teas</a>
        <a href="#/teapots">Teapots</a>
        <a href="#/cart">Cart</a>
      </nav>
      <label>
        <input
          type="checkbox"
          checked={share}
          onChange={toggle}
        />{' '}
        Share usage statistics
      </label>
      <p>Reported: {views.join(', ') || 'nothing'}</p>
    </>
  );
}

export default connect(({ settings, views }) => ({
  share: settings.share,
  views,
}))(Shop);
