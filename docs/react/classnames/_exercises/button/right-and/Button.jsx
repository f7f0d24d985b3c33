import classNames from 'classnames';

export default function Button(props) {
  const classes = classNames(
    'btn',
    props.primary && 'btn-primary',
    props.size && `btn-${props.size}`,
    props.className,
  );
  return <button className={classes}>{props.text}</button>;
}
