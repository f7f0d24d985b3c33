import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Icon, type IconName } from '../controls/Icon';
import styles from './Callout.module.css';

interface Props {
  tone: 'warn' | 'info' | 'accent' | 'plain';
  icon: IconName;
  label: string;
  title?: string;
  children: ReactNode;
}

export function Callout({ tone, icon, label, title, children }: Props): ReactNode {
  return (
    <div role="note" className={clsx(styles.callout, styles[tone], 'km-prose')}>
      <p className={styles.heading}>
        <span className={styles.label}>
          <Icon name={icon} />
          {label}
        </span>{' '}
        {title && <strong>{title}</strong>}
      </p>
      {children}
    </div>
  );
}
