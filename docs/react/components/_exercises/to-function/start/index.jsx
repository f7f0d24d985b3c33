import { createRoot } from 'react-dom/client';
import Follow from './Follow';

createRoot(document.getElementById('root')).render(
  <>
    <Follow name="Mei" />
    <Follow name="Omar" />
  </>,
);
