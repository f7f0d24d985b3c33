import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Icon, type IconName } from './Icon';
import { once } from './once';
import styles from './ToolButton.module.css';

interface Props {
  icon: IconName;
  label: string;
  /** `icon` and `small` show the label only as a tooltip. */
  look?: 'icon' | 'small' | 'text' | 'primary';
  disabled?: boolean;
  /** Takes a double click or a held key as one press. */
  pressesOnce?: boolean;
  onClick: () => void;
}

export function ToolButton({ icon, label, look = 'icon', disabled, pressesOnce, onClick }: Props): ReactNode {
  const isLabelled = look === 'text' || look === 'primary';
  return (
    <button
      type="button"
      className={clsx(
        styles.button,
        isLabelled && styles.labelled,
        look === 'primary' && styles.primary,
        look === 'small' && styles.small,
      )}
      aria-label={isLabelled ? undefined : label}
      title={isLabelled ? undefined : label}
      // Not `disabled`, which would drop the focus when it is pressed for the last time.
      aria-disabled={disabled || undefined}
      {...(!disabled && (pressesOnce ? once(onClick) : { onClick }))}
    >
      <Icon name={icon} size={look === 'small' ? 'small' : 'medium'} />
      {isLabelled && label}
    </button>
  );
}
