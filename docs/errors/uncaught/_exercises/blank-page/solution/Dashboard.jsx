import { connect } from 'dva';
import Boundary from './components/Boundary';
import { Orders, Weather } from './components/widgets';

function Dashboard({ orders, weather, dispatch }) {
  const refresh = () => dispatch({ type: 'board/refresh' });
  return (
    <>
      <Boundary>
        <Orders data={orders} />
      </Boundary>
      <Boundary>
        <Weather data={weather} />
      </Boundary>
      <button onClick={refresh}>Refresh</button>
    </>
  );
}

export default connect(({ board }) => board)(Dashboard);
