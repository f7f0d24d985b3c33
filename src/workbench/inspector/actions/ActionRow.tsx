import { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { ActionEntry } from '../../../protocol/trace';
import { ValueText } from '../console/ValueText';
import { payloadOf } from '../parts/format';
import { formatNumber } from '../../../kit/site/locale';
import { Icon } from '../../../kit/controls/Icon';
import { OUTCOME_ICONS } from '../parts/outcomeIcons';
import parts from '../parts/parts.module.css';
import styles from './actions.module.css';
import { causeText } from './causeText';
import { ChangeText } from './ChangeText';
import { unheardText } from './unheardText';

interface Props {
  action: ActionEntry;
  /** Its place in the list, and on the slider. */
  number: number;
  /** Whether the preview has travelled to it. */
  isShown: boolean;
}

export function ActionRow({ action, number, isShown }: Props): ReactNode {
  const { type, cause, changes, bookkeeping, fate, unheard } = action;
  const payload = payloadOf(action.rest);
  return (
    <>
      <span className={styles.number} aria-current={isShown ? 'time' : undefined}>
        {formatNumber(number)}
      </span>{' '}
      <span className={clsx(styles.what, parts.clipped, bookkeeping && parts.muted)} translate="no">
        {cause.kind === 'effect' && <span className={styles.follows} />}
        <b>{type}</b> {payload && <ValueText value={payload} />}
      </span>
      {fate === 'threw' && (
        <span className={styles.threw}>
          <Icon size="small" name={OUTCOME_ICONS.failed} />
        </span>
      )}
      {unheard && (
        <span className={clsx(styles.unheard, parts.clipped)} title={unheardText(unheard).full}>
          {unheardText(unheard).brief}
        </span>
      )}
      {changes[0] && (
        <span className={clsx(styles.outcome, parts.clipped)} translate="no">
          <ChangeText change={changes[0]} />
          {changes.length > 1 &&
            `, ${translate({ id: 'inspector.actions.moreChanges', message: 'and more' })}`}
        </span>
      )}
      <span className={styles.cause} data-cause={cause.kind} title={cause.name}>
        {causeText(cause)}
      </span>
    </>
  );
}
