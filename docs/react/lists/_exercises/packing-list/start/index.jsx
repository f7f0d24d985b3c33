import { createRoot } from 'react-dom/client';
import Packing from './Packing';

createRoot(document.getElementById('root')).render(<Packing />);
