import type { ReactNode } from 'react';
import { once } from '../controls/once';
import styles from './Notice.module.css';

interface Props {
  tone: 'ok' | 'info' | 'warn';
  /** Interrupts a screen reader. */
  urgent?: boolean;
  actions?: { label: ReactNode; perform: () => void }[];
  children: ReactNode;
}

/** One line across the sandbox, with the choices that go with it. */
export function Notice({ tone, urgent, actions = [], children }: Props): ReactNode {
  return (
    <div className={styles.notice} data-tone={tone} role={urgent ? 'alert' : undefined}>
      <span className={styles.text}>{children}</span>
      {actions.length > 0 && (
        <span className={styles.actions}>
          {actions.map(({ label, perform }, index) => (
            <button
              key={index}
              type="button"
              className={styles.action}
              {...once(({ currentTarget }) => {
                // The button is about to go; the keyboard's place should stay in this sandbox.
                currentTarget.closest<HTMLElement>('[data-sandbox]')?.focus({ preventScroll: true });
                perform();
              })}
            >
              {label}
            </button>
          ))}
        </span>
      )}
    </div>
  );
}
