import type { ReactNode } from 'react';
import styles from './parts.module.css';

const PATHS = {
  done: 'M2.5 6.5 5 9l4.5-6',
  failed: 'm3 3 6 6M9 3 3 9',
  cancelled: 'M6 1.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M3 9l6-6',
  running: 'M6 1.5A4.5 4.5 0 1 0 10.5 6',
  close: 'm3 3 6 6M9 3 3 9',
  previous: 'M7.5 2.5 4 6l3.5 3.5',
  next: 'M4.5 2.5 8 6 4.5 9.5',
  plus: 'M2 6h8M6 2v8',
  minus: 'M2 6h8',
  clear: 'M2 3.5h8M4.5 3.5V2h3v1.5M3 3.5l.5 7h5l.5-7',
};

export type GlyphName = keyof typeof PATHS;

export function Glyph({ name }: { name: GlyphName }): ReactNode {
  return (
    <svg viewBox="0 0 12 12" className={styles.glyph} data-glyph={name} aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
