import { connect } from 'dva';
import { Orders, Weather } from './components/widgets';

function Dashboard({ orders, weather, dispatch }) {
  const refresh = () => dispatch({ type: 'board/refresh' });
  return (
    <>
      <Orders data={orders} />
      <Weather data={weather} />
      <button onClick={refresh}>Refresh</button>
    </>
  );
}

export default connect(({ board }) => board)(Dashboard);
