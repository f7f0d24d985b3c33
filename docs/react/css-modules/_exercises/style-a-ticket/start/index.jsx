import { createRoot } from 'react-dom/client';
import Ticket from './Ticket';

createRoot(document.getElementById('root')).render(
  <>
    <header>
      <h3>Help desk</h3>
      <p className="ticket">
        Waiting time: <b className="low">2</b> to{' '}
        <b className="high">9</b> minutes
      </p>
    </header>
    <Ticket priority="high" subject="Cannot pay" />
    <Ticket priority="normal" subject="Parcel is late" />
    <Ticket priority="low" subject="Typo on a label" />
  </>,
);
