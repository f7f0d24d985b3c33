export default function Ticket(props) {
  return (
    <article>
      <h3>{props.subject}</h3>
      <small>Priority: {props.priority}</small>
    </article>
  );
}
