import classNames from 'classnames';

export default function Button(props) {
  const classes = classNames(
    'btn',
    `btn-${props.size}`,
    props.className,
    { 'btn-primary': props.primary },
  );
  return <button className={classes}>{props.text}</button>;
}
