import { createRoot } from 'react-dom/client';
import Shelf from './Shelf';

createRoot(document.getElementById('root')).render(
  <>
    <Shelf name="Green tea" boxSize={12} />
    <Shelf name="Porcelain cup" boxSize={6} />
  </>,
);
