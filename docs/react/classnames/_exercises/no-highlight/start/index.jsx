import { createRoot } from 'react-dom/client';
import Sizes from './Sizes';

createRoot(document.getElementById('root')).render(<Sizes />);
