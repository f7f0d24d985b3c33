import { useState } from 'react';
import Catalogue from './Catalogue';

export default function Shop() {
  const [currency, setCurrency] = useState('yuan');
  const change = () =>
    setCurrency(currency === 'yuan' ? 'euro' : 'yuan');
  return (
    <>
      <button onClick={change}>Switch currency</button>
      <Catalogue />
    </>
  );
}
