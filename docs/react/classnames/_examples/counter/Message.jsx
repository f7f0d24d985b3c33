import classNames from 'classnames';
import { useState } from 'react';

export default function Message(props) {
  const [text, setText] = useState('');
  const type = (event) => setText(event.target.value);
  const classes = classNames(
    'count',
    { near: text.length > 10, over: text.length > 15 },
    props.className,
  );
  console.log(classes);
  return (
    <>
      <label>
        Gift message <input value={text} onChange={type} />
      </label>
      <p className={classes}>{text.length} of 15</p>
    </>
  );
}
