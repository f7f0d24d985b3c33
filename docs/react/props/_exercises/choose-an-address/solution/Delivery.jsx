import { connect } from 'dva';
import Address from './Address';

function Delivery({ home, work, chosen, dispatch }) {
  const choose = (payload) =>
    dispatch({ type: 'delivery/choose', payload });
  return (
    <>
      <Address
        {...home}
        selected={chosen === 'home'}
        onChoose={() => choose('home')}
      />
      <Address
        {...work}
        selected={chosen === 'work'}
        onChoose={() => choose('work')}
      />
    </>
  );
}

export default connect(({ delivery }) => delivery)(Delivery);
