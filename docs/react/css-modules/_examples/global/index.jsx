import { createRoot } from 'react-dom/client';
import Checkout from './Checkout';

createRoot(document.getElementById('root')).render(
  <Checkout />,
);
