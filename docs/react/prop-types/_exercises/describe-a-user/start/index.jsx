import { createRoot } from 'react-dom/client';
import UserCard from './UserCard';

const user = { id: 1, name: 'Mei Lin', role: 'admin' };

createRoot(document.getElementById('root')).render(
  <UserCard user={user} tags={['checkout', 'payments']} />,
);
