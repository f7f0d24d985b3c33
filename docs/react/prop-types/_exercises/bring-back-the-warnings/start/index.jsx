import { createRoot } from 'react-dom/client';
import Line from './Line';

createRoot(document.getElementById('root')).render(
  <>
    <Line name="Green tea" price={12} wrapping={3} />
    <Line name="Clay teapot" price="48" wrapping={3} />
  </>,
);
