import clsx from 'clsx';
import type { ReactNode } from 'react';
import styles from './Icon.module.css';

const PATHS = {
  add: 'M8 3v10M3 8h10',
  alert: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5M8 4.75V8.5M8 11v.01',
  back: 'M13 8H3M7 4 3 8l4 4',
  bulb: 'M6 11.5v-.7c0-.9-2.25-1.9-2.25-4.55a4.25 4.25 0 0 1 8.5 0C12.25 8.9 10 9.9 10 10.8v.7zM6.5 14h3',
  cancelled: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M4 12l8-8',
  check: 'm3.5 8.5 3 3 6-7',
  clock: 'M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8ZM8 4.6V8l2.3 1.5',
  cross: 'm4 4 8 8M12 4l-8 8',
  delete: 'M2.75 4.5h10.5M6 4.5V2.75h4V4.5M4.25 4.5l.5 8.75h6.5l.5-8.75',
  download: 'M8 2.5V10M5 7.2l3 3 3-3M3 13.25h10',
  versions: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5M8 4.5V8l2.25 1.5',
  format: 'M2.5 3.5h8M5.5 6.5h8M5.5 9.5h6M2.5 12.5h5',
  forward: 'M3 8h10M9 4l4 4-4 4',
  minus: 'M3 8h10',
  next: 'M6 3.3 10.7 8 6 12.7',
  open: 'M9.5 2.75h3.75V6.5M13 3 9.25 6.75M6.5 13.25H2.75V9.5M3 13l3.75-3.75',
  pencil: 'm2.5 13.5.7-3 7.7-7.7a1.6 1.6 0 0 1 2.3 2.3l-7.7 7.7-3 .7Z',
  previous: 'M10 3.3 5.3 8l4.7 4.7',
  rename: 'M2.75 13.25l.6-2.9 7.4-7.4a1.6 1.6 0 0 1 2.3 2.3l-7.4 7.4zM9.75 4l2.25 2.25',
  reset: 'M2.75 2.75V6H6M3 6a5.25 5.25 0 1 1-.1 3.3',
  run: 'M5 3.2v9.6L12.6 8z',
  search: 'M7 2.3a4.7 4.7 0 1 0 0 9.4 4.7 4.7 0 0 0 0-9.4ZM10.5 10.5 14 14',
  share:
    'M6.8 9.2a2.6 2.6 0 0 0 3.7 0l2.3-2.3a2.6 2.6 0 0 0-3.7-3.7l-.8.8M9.2 6.8a2.6 2.6 0 0 0-3.7 0L3.2 9.1a2.6 2.6 0 0 0 3.7 3.7l.8-.8',
  spinner: 'M8 2a6 6 0 1 0 6 6',
  warning: 'M8 2 1.5 13.5h13L8 2ZM8 6.5v3.2M8 11.6v.1',
};

export type IconName = keyof typeof PATHS;

interface Props {
  name: IconName;
  /** Without one, it follows the size of its text. */
  size?: 'medium' | 'small';
  className?: string;
}

/** Decoration beside a word, or in a labelled button, that says the same. */
export function Icon({ name, size, className }: Props): ReactNode {
  return (
    <svg
      className={clsx(styles.icon, size && styles[size], className)}
      data-icon={name}
      viewBox="0 0 16 16"
      aria-hidden
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
