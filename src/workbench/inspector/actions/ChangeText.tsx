import type { ReactNode } from 'react';
import type { Change } from '../../../protocol/trace';
import { formatPath } from '../parts/format';
import styles from './actions.module.css';

export function ChangeText({ change: { path, before, after } }: { change: Change }): ReactNode {
  return (
    <span className={styles.change} translate="no">
      {formatPath(path)} {before !== undefined && <del>{after === undefined ? `− ${before}` : before}</del>}
      {before !== undefined && after !== undefined && ' → '}
      {after !== undefined && <ins>{before === undefined ? `+ ${after}` : after}</ins>}
    </span>
  );
}
