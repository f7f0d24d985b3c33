import styles from './Ticket.less';

export default function Ticket(props) {
  return (
    <article className={styles[props.priority]}>
      <h3>{props.subject}</h3>
      <small>Priority: {props.priority}</small>
    </article>
  );
}
