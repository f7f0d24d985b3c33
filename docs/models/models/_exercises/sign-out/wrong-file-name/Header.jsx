import { connect } from 'dva';

function Header({ account, shopping, notice, dispatch }) {
  const signOut = () => {
    dispatch({ type: 'account/signOut' });
  };
  return (
    <>
      <h3>{account.name || 'Guest'}</h3>
      <p>
        Basket: {shopping.lines.length}, wish list:{' '}
        {shopping.wishes.length}
      </p>
      <button onClick={signOut}>Sign out</button>
      <p>{notice}</p>
    </>
  );
}

export default connect(({ account, shopping, notice }) => ({
  account,
  shopping,
  notice,
}))(Header);
