import { createRoot } from 'react-dom/client';
import Receipt from './Receipt';

createRoot(document.getElementById('root')).render(
  <Receipt total={48} discount={0} />,
);
