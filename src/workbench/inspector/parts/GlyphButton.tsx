import type { ReactNode } from 'react';
import { Glyph, type GlyphName } from './Glyph';
import styles from './parts.module.css';

interface Props {
  glyph: GlyphName;
  label: string;
  disabled?: boolean;
  onClick(): void;
}

/** It stays focusable when disabled, so that pressing it for the last time does not lose the focus. */
export function GlyphButton({ glyph, label, disabled = false, onClick }: Props): ReactNode {
  return (
    <button
      type="button"
      className={styles.glyphButton}
      aria-label={label}
      title={label}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
    >
      <Glyph name={glyph} />
    </button>
  );
}
