import classNames from 'classnames/bind';
import styles from './Step.css';

const cx = classNames.bind(styles);

export default function Step({
  number,
  current,
  failed,
  name,
}) {
  const classes = cx(
    'step',
    number === current && ['current', failed && 'has-error'],
    number > current && 'ui-muted',
  );
  return <li className={classes}>{name}</li>;
}
