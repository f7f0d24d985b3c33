import { createRoot } from 'react-dom/client';
import Coupon from './Coupon';
import './coupon.css';

createRoot(document.getElementById('root')).render(<Coupon />);
