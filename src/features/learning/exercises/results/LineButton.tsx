import type { ReactNode } from 'react';
import { CHECK_FILE } from '../../../../protocol/check';
import type { SourceLocation } from '../../../../protocol/location';
import notice from '../../../../kit/notices/Notice.module.css';
import styles from './Clues.module.css';

export type Reveal = (location: SourceLocation) => void;

export function LineButton({
  location,
  onReveal,
}: {
  location?: SourceLocation;
  onReveal: Reveal;
}): ReactNode {
  if (!location || location.file === CHECK_FILE) return null;
  return (
    <span className={styles.place}>
      {' '}
      <button type="button" className={notice.location} translate="no" onClick={() => onReveal(location)}>
        {`${location.file}:${location.line}`}
      </button>
    </span>
  );
}
