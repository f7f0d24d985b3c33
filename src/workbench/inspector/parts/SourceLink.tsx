import type { ReactNode } from 'react';
import type { SourceLocation } from '../../../protocol/location';
import type { Reveal } from '../panelProps';
import styles from './parts.module.css';

export function SourceLink({
  location,
  onReveal,
}: {
  location?: SourceLocation;
  onReveal: Reveal;
}): ReactNode {
  return (
    location && (
      <button type="button" className={styles.link} translate="no" onClick={() => onReveal(location)}>
        {location.file}:{location.line}
      </button>
    )
  );
}
