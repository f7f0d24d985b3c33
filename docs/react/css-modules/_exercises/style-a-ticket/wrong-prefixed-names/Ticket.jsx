import './Ticket.less';

export default function Ticket(props) {
  return (
    <article className={'desk desk-' + props.priority}>
      <h3>{props.subject}</h3>
      <small>Priority: {props.priority}</small>
    </article>
  );
}
