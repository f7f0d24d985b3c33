import { createRoot } from 'react-dom/client';
import Total from './Total';

createRoot(document.getElementById('root')).render(
  <>
    <Total price={48} />
    <Total price={48} delivery={0} />
  </>,
);
