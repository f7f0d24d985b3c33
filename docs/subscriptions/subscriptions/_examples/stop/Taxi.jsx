import { useState } from 'react';
import { useSelector } from 'dva';

function Meter() {
  const fare = useSelector((state) => state.meter);
  return <h3>Taxi fare: ¥{fare}</h3>;
}

export default function Taxi({ onAdd, onRemove }) {
  const [shown, setShown] = useState(true);
  const added = useSelector((state) => 'meter' in state);
  return (
    <>
      <button onClick={() => setShown(!shown)}>
        {shown ? 'Hide' : 'Show'} the meter
      </button>
      <button onClick={added ? onRemove : onAdd}>
        {added ? 'Remove' : 'Add'} the model
      </button>
      {shown && added && <Meter />}
    </>
  );
}
