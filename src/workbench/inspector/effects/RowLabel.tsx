import clsx from 'clsx';
import type { ReactNode } from 'react';
import { formatDuration } from '../parts/format';
import parts from '../parts/parts.module.css';
import styles from './effects.module.css';
import type { Row } from './rows';

const INDENT = 10;
const DEEPEST = 6;

function contentOf(row: Row): ReactNode {
  if (row.kind === 'lane') {
    const { name, mode, ms } = row.watcher;
    return (
      <span className={styles.laneName} title={name}>
        <b className={parts.clipped}>{name}</b>{' '}
        <small className={parts.clipped}>
          {mode} {ms !== undefined && formatDuration(ms)}
        </small>
      </span>
    );
  }
  if (row.kind === 'step') {
    const { label, verb, subject } = row.step;
    return (
      <span className={parts.clipped} title={`${verb} ${subject}`}>
        {label && !/^\d+$/.test(label) && <span className={parts.muted}>{label}: </span>}
        <span className={styles.verb}>{verb}</span> {subject}
      </span>
    );
  }
  const { name, input } = row.run;
  return (
    <>
      <span className={styles.arrow} data-open={row.isOpen} />
      <span className={parts.clipped} title={`${name} ${input}`}>
        {row.number === undefined ? <b>{name}</b> : <span className={parts.muted}>#{row.number}</span>}{' '}
        {input}
      </span>
    </>
  );
}

export function RowLabel({ row }: { row: Row }): ReactNode {
  const indent = Math.min(row.depth, DEEPEST) * INDENT + (row.kind === 'run' ? -INDENT : 0);
  return (
    <div
      className={clsx(styles.label, parts.code)}
      style={{ paddingLeft: 10 + Math.max(indent, -4) }}
      translate="no"
    >
      {contentOf(row)}
    </div>
  );
}
