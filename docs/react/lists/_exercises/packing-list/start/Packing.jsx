import { useState } from 'react';
import Parcels from './Parcels';
import today from './today';

export default function Packing() {
  const [parcels, setParcels] = useState(today);
  const send = () => setParcels(parcels.slice(1));
  return (
    <>
      <button onClick={send}>Send the first parcel</button>
      <Parcels parcels={parcels} />
    </>
  );
}
