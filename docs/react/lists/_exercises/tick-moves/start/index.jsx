import { createRoot } from 'react-dom/client';
import Packing from './Packing';

const orders = [
  { number: 1041, customer: 'Mei Lin' },
  { number: 1042, customer: 'Omar Haddad' },
  { number: 1043, customer: 'Mei Lin' },
];

createRoot(document.getElementById('root')).render(
  <Packing orders={orders} />,
);
