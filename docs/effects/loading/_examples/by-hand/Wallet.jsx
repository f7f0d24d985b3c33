import { connect } from 'dva';

function Wallet({ balance, loading, dispatch }) {
  const load = () => dispatch({ type: 'wallet/load' });
  return (
    <>
      <h3>Balance: ¥{balance ?? '–'}</h3>
      <button onClick={load} disabled={loading}>
        {loading ? 'Checking…' : 'Check balance'}
      </button>
    </>
  );
}

export default connect(({ wallet }) => wallet)(Wallet);
