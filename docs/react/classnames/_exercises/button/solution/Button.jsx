import classNames from 'classnames';

export default function Button(props) {
  const classes = classNames('btn', props.className, {
    'btn-primary': props.primary,
    [`btn-${props.size}`]: props.size,
  });
  return <button className={classes}>{props.text}</button>;
}
