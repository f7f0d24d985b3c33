import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { Exchange } from '../log/NetworkLog';
import { formatDuration } from '../parts/format';
import { Icon } from '../../../kit/controls/Icon';
import { OUTCOME_ICONS } from '../parts/outcomeIcons';
import parts from '../parts/parts.module.css';
import styles from './network.module.css';
import { summarize } from './summarize';

export function ExchangeRow({ exchange }: { exchange: Exchange }): ReactNode {
  const { method, url, status, outcome, ms } = summarize(exchange);
  return (
    <>
      <span className={clsx(styles.address, parts.clipped)} translate="no">
        <b>{method}</b> {url}
      </span>{' '}
      <span className={styles.status} data-tone={outcome}>
        <Icon size="small" name={OUTCOME_ICONS[outcome]} />
        {status}
      </span>{' '}
      <span className={styles.time}>{ms !== undefined && formatDuration(ms)}</span>
    </>
  );
}
