import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { GlyphButton } from './GlyphButton';
import styles from './parts.module.css';

interface Props {
  heading: ReactNode;
  onClose(): void;
  /** `Fact`s. */
  children?: ReactNode;
}

/** All that is known about the chosen row. */
export function Details({ heading, onClose, children }: Props): ReactNode {
  return (
    <div
      role="group"
      aria-label={translate({ id: 'inspector.details', message: 'Details' })}
      tabIndex={0}
      className={styles.details}
    >
      <div className={styles.heading}>
        <div>{heading}</div>
        <GlyphButton
          glyph="close"
          label={translate({ id: 'inspector.details.close', message: 'Close details' })}
          onClick={onClose}
        />
      </div>
      <dl className={styles.facts}>{children}</dl>
    </div>
  );
}
