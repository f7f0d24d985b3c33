import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Icon, type IconName } from './Icon';
import styles from './ToolButton.module.css';

interface Props {
  icon: IconName;
  label: string;
  /** `icon` shows the label only as a tooltip. */
  look?: 'icon' | 'text' | 'primary';
  disabled?: boolean;
  onClick: () => void;
}

export function ToolButton({ icon, label, look = 'icon', disabled, onClick }: Props): ReactNode {
  return (
    <button
      type="button"
      className={clsx(
        styles.button,
        look !== 'icon' && styles.labelled,
        look === 'primary' && styles.primary,
      )}
      aria-label={look === 'icon' ? label : undefined}
      title={look === 'icon' ? label : undefined}
      // Not `disabled`, which would drop the focus when Back reaches the first address.
      aria-disabled={disabled || undefined}
      onClick={disabled ? undefined : onClick}
    >
      <Icon name={icon} />
      {look !== 'icon' && label}
    </button>
  );
}
