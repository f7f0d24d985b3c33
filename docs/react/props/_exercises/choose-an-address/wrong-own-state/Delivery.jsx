import { connect } from 'dva';
import { useState } from 'react';
import Address from './Address';

function Delivery({ home, work, chosen, dispatch }) {
  const [current, setCurrent] = useState(chosen);
  const choose = (payload) => {
    setCurrent(payload);
    dispatch({ type: 'delivery/choose', payload });
  };
  return (
    <>
      <Address
        {...home}
        selected={current === 'home'}
        onChoose={() => choose('home')}
      />
      <Address
        {...work}
        selected={current === 'work'}
        onChoose={() => choose('work')}
      />
    </>
  );
}

export default connect(({ delivery }) => delivery)(Delivery);
