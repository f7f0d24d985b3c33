import type { ReactNode } from 'react';
import type { Link } from './rows';
import { PAUSE_WIDTH, type Scale } from './scale';
import styles from './track.module.css';

/** Behind the rows: grid lines, the pauses that are left out, and the lines from causes to runs. */
export function Backdrop({ scale, links }: { scale: Scale; links: Link[] }): ReactNode {
  return (
    <svg className={styles.backdrop} aria-hidden>
      {scale.ticks.map(({ x }, index) => (
        <line key={index} className={styles.grid} x1={x} x2={x} y2="100%" />
      ))}
      {scale.pauses.map(({ left }, index) => (
        <rect key={index} className={styles.pause} x={left} width={PAUSE_WIDTH} height="100%" />
      ))}
      <path
        className={styles.link}
        d={links.map(({ from, to }) => `M${from.x} ${from.y}V${to.y}H${to.x}`).join('')}
      />
    </svg>
  );
}
