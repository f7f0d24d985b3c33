import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import SizePicker from './SizePicker';

function Order() {
  const [size, setSize] = useState('not chosen');
  return (
    <>
      <p>{`Size: ${size}`}</p>
      <SizePicker onPick={setSize} />
    </>
  );
}

createRoot(document.getElementById('root')).render(<Order />);
