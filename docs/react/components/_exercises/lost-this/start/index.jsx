import { createRoot } from 'react-dom/client';
import Quantity from './Quantity';

createRoot(document.getElementById('root')).render(
  <Quantity />,
);
