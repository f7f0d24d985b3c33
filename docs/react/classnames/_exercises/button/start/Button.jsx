import classNames from 'classnames';

export default function Button(props) {
  const classes = classNames('btn');
  return <button className={classes}>{props.text}</button>;
}
