import classNames from 'classnames';
import styles from './Step.css';

export default function Step(props) {
  return <li>{props.name}</li>;
}
