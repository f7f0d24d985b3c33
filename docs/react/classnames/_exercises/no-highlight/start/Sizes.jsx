import classNames from 'classnames';
import { useState } from 'react';
import styles from './Sizes.css';

export default function Sizes() {
  const [choice, setChoice] = useState('100 g');
  return ['50 g', '100 g', '250 g'].map((size) => (
    <button
      key={size}
      onClick={() => setChoice(size)}
      className={classNames(styles.size, {
        chosen: size === choice,
      })}
    >
      {size}
    </button>
  ));
}
