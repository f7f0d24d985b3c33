import { useDispatch, useSelector } from 'dva';
import { assign, close, type Ticket } from './models/tickets';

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
              <button
                onClick={() =>
                  dispatch(assign({ id, owner: 'Mei' }))
                }
              >
                Give to Mei
              </button>
              <button onClick={() => dispatch(close(id))}>
                Close
              </button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
