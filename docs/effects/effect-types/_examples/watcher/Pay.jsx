import { connect } from 'dva';

function Pay({ presses, payments, dispatch }) {
  const press = () => dispatch({ type: 'payment/press' });
  return (
    <>
      <button onClick={press}>Pay</button>
      <p role="status">
        Presses: {presses}. Payments: {payments}.
      </p>
    </>
  );
}

export default connect(({ payment }) => payment)(Pay);
