import { useDispatch, useSelector } from 'dva';
import type { Ticket } from './models/tickets';

export default function Tickets() {
  const tickets = useSelector(
    (state: { tickets: Ticket[] }) => state.tickets,
  );
  const dispatch = useDispatch();
  return (
    <table>
      <tbody>
        {tickets.map(({ id, title, owner }) => (
          <tr key={id}>
            <td>{title}</td>
            <td>{owner ?? 'Nobody'}</td>
            <td>
              <button>Give to Mei</button>
              <button>Close</button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
