import styles from './Ticket.less';

export default function Ticket(props) {
  const extra = styles[props.priority] || '';
  return (
    <article className={styles.ticket + ' ' + extra}>
      <h3 className={styles.subject}>{props.subject}</h3>
      <small>Priority: {props.priority}</small>
    </article>
  );
}
