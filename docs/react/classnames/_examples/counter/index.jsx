import { createRoot } from 'react-dom/client';
import Message from './Message';
import './message.css';

createRoot(document.getElementById('root')).render(<Message />);
