import type { ReactNode } from 'react';

const PATHS = {
  run: 'M5 3.2v9.6L12.6 8z',
  reset: 'M2.75 2.75V6H6M3 6a5.25 5.25 0 1 1-.1 3.3',
  format: 'M2.5 3.5h8M5.5 6.5h8M5.5 9.5h6M2.5 12.5h5',
  share:
    'M6.8 9.2a2.6 2.6 0 0 0 3.7 0l2.3-2.3a2.6 2.6 0 0 0-3.7-3.7l-.8.8M9.2 6.8a2.6 2.6 0 0 0-3.7 0L3.2 9.1a2.6 2.6 0 0 0 3.7 3.7l.8-.8',
  download: 'M8 2.5V10M5 7.2l3 3 3-3M3 13.25h10',
  open: 'M9.5 2.75h3.75V6.5M13 3 9.25 6.75M6.5 13.25H2.75V9.5M3 13l3.75-3.75',
  add: 'M8 3v10M3 8h10',
  rename: 'M2.75 13.25l.6-2.9 7.4-7.4a1.6 1.6 0 0 1 2.3 2.3l-7.4 7.4zM9.75 4l2.25 2.25',
  delete: 'M2.75 4.5h10.5M6 4.5V2.75h4V4.5M4.25 4.5l.5 8.75h6.5l.5-8.75',
  back: 'M13 8H3M7 4 3 8l4 4',
  forward: 'M3 8h10M9 4l4 4-4 4',
  alert: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5M8 4.75V8.5M8 11v.01',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg
      width="16"
      height="16"
      viewBox="0 0 16 16"
      fill={name === 'run' ? 'currentColor' : 'none'}
      stroke="currentColor"
      strokeWidth="1.4"
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
