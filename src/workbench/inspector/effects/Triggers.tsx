import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { payloadOf } from '../parts/format';
import parts from '../parts/parts.module.css';
import type { Trigger } from './rows';
import styles from './track.module.css';

const LEAST_ROOM = 22;
const MOST_ROOM = 140;

/** A diamond for each action: filled if it started a run, hollow if it was passed over. */
export function Triggers({ triggers, isLabelled }: { triggers: Trigger[]; isLabelled: boolean }): ReactNode {
  return triggers.map(({ action, x, isAnswered }, index) => {
    const [only, second] = action.rest?.entries ?? [];
    const payload = (second ? payloadOf(action.rest) : only?.value)?.text ?? '';
    const room = Math.min((triggers[index + 1]?.x ?? Infinity) - x - 16, MOST_ROOM);
    const passedOver = isAnswered
      ? ''
      : translate({ id: 'inspector.effects.ignored', message: 'started nothing' });
    return (
      <span
        key={action.id}
        className={styles.trigger}
        data-trigger={isAnswered ? 'answered' : 'ignored'}
        style={{ left: x }}
        title={[action.type, payload, passedOver].filter(Boolean).join(' · ')}
      >
        {isLabelled && room >= LEAST_ROOM && (
          <span className={parts.clipped} style={{ maxWidth: room }} translate="no">
            {payload}
          </span>
        )}
        <span className={parts.unseen}>{passedOver}</span>
      </span>
    );
  });
}
