import { connect } from 'dva';
import Address from './Address';

function Delivery({ home, work, chosen, dispatch }) {
  return <p>The two addresses go here.</p>;
}

export default connect(({ delivery }) => delivery)(Delivery);
