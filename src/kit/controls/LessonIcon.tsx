import type { ReactNode } from 'react';

const PATHS = {
  arrow: 'M3 8h10M9 4l4 4-4 4',
  check: 'm3.5 8.5 3 3 6-7',
  clock: 'M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8ZM8 4.6V8l2.3 1.5',
  pencil: 'm2.5 13.5.7-3 7.7-7.7a1.6 1.6 0 0 1 2.3 2.3l-7.7 7.7-3 .7Z',
  search: 'M7 2.3a4.7 4.7 0 1 0 0 9.4 4.7 4.7 0 0 0 0-9.4ZM10.5 10.5 14 14',
  warning: 'M8 2 1.5 13.5h13L8 2ZM8 6.5v3.2M8 11.6v.1',
};

export type IconName = keyof typeof PATHS;

/** Decoration beside a word that says the same. */
export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="km-icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
