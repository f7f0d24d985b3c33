import { connect } from 'dva';

function Card({ balance, dispatch }) {
  function ride() {
    dispatch({ type: 'card/ride' });
  }

  function topUp20() {
    dispatch({ type: 'card/topUp', amount: 20 });
  }

  function topUp50() {
    dispatch({ type: 'card/topUp', amount: 50 });
  }

  return (
    <div>
      <h1>¥{balance} on the card</h1>
      <button onClick={ride}>Ride, ¥3</button>
      <button onClick={topUp20}>Top up ¥20</button>
      <button onClick={topUp50}>Top up ¥50</button>
    </div>
  );
}

function pick(state) {
  return { balance: state.card };
}

export default connect(pick)(Card);
