import classNames from 'classnames';
import styles from './Step.css';

export default function Step(props) {
  const isCurrent = props.number === props.current;
  const classes = classNames(styles.step, {
    [styles.current]: isCurrent,
    [styles['has-error']]: isCurrent && props.failed,
    'ui-muted': props.number > props.current,
  });
  return <li className={classes}>{props.name}</li>;
}
