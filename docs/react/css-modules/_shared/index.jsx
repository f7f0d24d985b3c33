import { createRoot } from 'react-dom/client';
import Product from './Product';
import Warning from './Warning';

createRoot(document.getElementById('root')).render(
  <>
    <Product />
    <Warning />
  </>,
);
