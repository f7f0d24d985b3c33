import { createRoot } from 'react-dom/client';
import Card from './Card';
import './card.css';

createRoot(document.getElementById('root')).render(
  <>
    <Card name="Clay teapot" price={48} stock={3} />
    <Card name="Porcelain cup" price={9.5} stock={0} />
  </>,
);
