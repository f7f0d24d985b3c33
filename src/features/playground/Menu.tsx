import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { once } from '../../kit/controls/once';
import styles from './Menu.module.css';

export interface Choice {
  name: string;
  detail?: string;
  choose(): void;
}

/** A button that opens a short list of other buttons. */
export function Menu({ label, choices }: { label: string; choices: Choice[] }): ReactNode {
  const id = useId();
  const [isOpen, setIsOpen] = useState(false);
  const element = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!isOpen) return;
    const stop = new AbortController();
    const closeIfOutside = ({ target }: Event): void => {
      if (!(target instanceof Node && element.current?.contains(target))) setIsOpen(false);
    };
    // `blur` is the page's only sign of a click in the preview.
    for (const type of ['pointerdown', 'focusin', 'blur']) {
      window.addEventListener(type, closeIfOutside, { signal: stop.signal });
    }
    return () => stop.abort();
  }, [isOpen]);

  function close(): void {
    setIsOpen(false);
    element.current?.querySelector('button')?.focus();
  }

  return (
    <div ref={element} className={styles.menu} onKeyDown={({ key }) => key === 'Escape' && close()}>
      <button
        type="button"
        className={styles.opener}
        aria-expanded={isOpen}
        aria-controls={id}
        onClick={() => setIsOpen(!isOpen)}
      >
        {label}
      </button>
      <ul id={id} className={styles.choices} hidden={!isOpen}>
        {choices.map(({ name, detail, choose }, index) => (
          <li key={index}>
            <button
              type="button"
              {...once(() => {
                close();
                choose();
              })}
            >
              {name}
              {detail && <small translate="no">{detail}</small>}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
