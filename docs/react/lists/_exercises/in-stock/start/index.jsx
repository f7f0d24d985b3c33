import { createRoot } from 'react-dom/client';
import products from './products';
import Stock from './Stock';

createRoot(document.getElementById('root')).render(
  <Stock products={products} />,
);
