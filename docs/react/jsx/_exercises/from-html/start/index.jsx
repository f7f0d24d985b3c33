import { createRoot } from 'react-dom/client';
import SignUp from './SignUp';
import './sign-up.css';

createRoot(document.getElementById('root')).render(
  <SignUp taken={15} places={20} />,
);
