import { createRoot } from 'react-dom/client';
import Offer from './Offer';

createRoot(document.getElementById('root')).render(
  <>
    <Offer />
    <p className="offer">Offers end on Sunday.</p>
  </>,
);
