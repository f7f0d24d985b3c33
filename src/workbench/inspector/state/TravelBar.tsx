import { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { formatNumber } from '../../../kit/site/locale';
import type { Inspector } from '../Inspector';
import { ToolButton } from '../../../kit/controls/ToolButton';
import parts from '../parts/parts.module.css';
import { StorePicker } from '../parts/StorePicker';
import { ReturnToNow } from './ReturnToNow';
import styles from './state.module.css';

/** Its positions are the numbers of the actions in the Actions panel. */
export function TravelBar({ inspector }: { inspector: Inspector }): ReactNode {
  const actions = inspector.listActions();
  const { travelledTo } = inspector;
  const last = actions.length;
  const position = inspector.positionIn(actions);
  const type = actions[position - 1]?.type ?? translate({ id: 'inspector.state.start', message: 'start' });

  const goTo = (target: number): void => inspector.travelToPosition(target);

  return (
    <div className={clsx(parts.bar, travelledTo !== null && styles.past)}>
      <StorePicker inspector={inspector} />
      <div className={styles.steppers}>
        <ToolButton
          look="small"
          icon="previous"
          label={translate({ id: 'inspector.state.back', message: 'Step back' })}
          disabled={position === 0}
          onClick={() => goTo(position - 1)}
        />
        <input
          type="range"
          aria-label={translate({ id: 'inspector.state.moment', message: 'Moment' })}
          aria-valuetext={`${position}/${last} ${type}`}
          min={0}
          max={last}
          value={position}
          disabled={last === 0}
          onChange={(event) => goTo(Number(event.target.value))}
        />
        <ToolButton
          look="small"
          icon="next"
          label={translate({ id: 'inspector.state.forward', message: 'Step forward' })}
          disabled={travelledTo === null}
          onClick={() => goTo(position + 1)}
        />
      </div>
      <span className={clsx(styles.moment, parts.clipped)} translate="no">
        <span className={parts.muted}>
          {formatNumber(position)}/{formatNumber(last)}
        </span>{' '}
        {type}
      </span>
      <ReturnToNow inspector={inspector} />
    </div>
  );
}
