import { translate } from '@docusaurus/Translate';
import { type ReactNode, useRef } from 'react';
import { ToolButton } from '../../../kit/controls/ToolButton';
import styles from './parts.module.css';

interface Props {
  heading: ReactNode;
  onClose(): void;
  /** `Fact`s. */
  children?: ReactNode;
}

/** All that is known about the chosen row. */
export function Details({ heading, onClose, children }: Props): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const close = (): void => {
    // The button is about to go, and the focus would go with it.
    root.current?.parentElement
      ?.querySelector<HTMLElement>('[role="listbox"], [role="tree"]')
      ?.focus({ preventScroll: true });
    onClose();
  };
  return (
    <div
      ref={root}
      role="group"
      aria-label={translate({ id: 'inspector.details', message: 'Details' })}
      tabIndex={0}
      className={styles.details}
    >
      <div className={styles.heading}>
        <div>{heading}</div>
        <ToolButton
          look="small"
          icon="cross"
          label={translate({ id: 'inspector.details.close', message: 'Close details' })}
          onClick={close}
        />
      </div>
      <dl className={styles.facts}>{children}</dl>
    </div>
  );
}
