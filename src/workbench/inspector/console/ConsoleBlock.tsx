import { memo, type ReactNode } from 'react';
import styles from './Console.module.css';
import type { Block } from './ConsoleLog';
import { ConsoleRow } from './ConsoleRow';

export const ConsoleBlock = memo(function ConsoleBlock({
  block: { start, rows },
}: {
  block: Block;
}): ReactNode {
  return (
    <div className={styles.block}>
      {rows.map((row, index) => (
        <ConsoleRow key={start + index} row={row} position={start + index} />
      ))}
    </div>
  );
});
