import classNames from 'classnames';

export default function Button(props) {
  const classes = classNames(props.className, 'btn', {
    'btn-primary': props.primary,
    'btn-small': props.size == 'small',
    'btn-large': props.size == 'large',
  });
  return <button className={classes}>{props.text}</button>;
}
