import { createRoot } from 'react-dom/client';
import Checkout from './Checkout';
import './ui.css';

createRoot(document.getElementById('root')).render(
  <Checkout />,
);
