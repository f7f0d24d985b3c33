import { createRoot } from 'react-dom/client';
import Button from './Button';
import './button.css';

createRoot(document.getElementById('root')).render(
  <>
    <Button text="Back" />
    <Button text="Pay" primary size="large" />
    <Button text="Remove" size="small" className="danger" />
  </>,
);
