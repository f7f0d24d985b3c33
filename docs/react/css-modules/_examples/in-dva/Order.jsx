import { connect } from 'dva';
import styles from './Order.less';

function Order(props) {
  const pay = () => props.dispatch({ type: 'status/pay' });
  return (
    <>
      <p className={styles[props.status]}>
        Order 1042 is {props.status}
      </p>
      <button onClick={pay}>Pay</button>
    </>
  );
}

const pickProps = (state) => ({ status: state.status });

export default connect(pickProps)(Order);
