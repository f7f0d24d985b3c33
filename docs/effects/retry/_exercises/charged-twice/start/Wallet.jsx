import { connect } from 'dva';

function Wallet({ wallet, dispatch }) {
  const pay = () =>
    dispatch({ type: 'wallet/pay', amount: 12 });
  return (
    <>
      <h3>Balance: ¥{wallet}</h3>
      <button onClick={pay}>Pay ¥12</button>
    </>
  );
}

export default connect(({ wallet }) => ({ wallet }))(Wallet);
