import dva, { connect } from 'dva';
import seats from './models/seats';

const Booking = connect(({ seats }) => ({ seats }))(
  ({ seats, dispatch }) => (
    <>
      <h3>Seats left: {seats}</h3>
      <button onClick={() => dispatch({ type: 'seats/book' })}>
        Book a seat
      </button>
    </>
  ),
);

const app = dva();
app.model(seats);
app.router(() => <Booking />);
app.start('#root');
