import { connect } from 'dva';
import Address from './Address';

function Delivery({ home, work, chosen, dispatch }) {
  const draw = (key, address) => (
    <Address
      label={address.label}
      street={address.street}
      city={address.city}
      selected={chosen === key}
      onChoose={() =>
        dispatch({ type: 'delivery/choose', payload: key })
      }
    />
  );
  return (
    <div>
      {draw('home', home)}
      {draw('work', work)}
    </div>
  );
}

export default connect(({ delivery }) => delivery)(Delivery);
