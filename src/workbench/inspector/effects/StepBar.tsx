import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Icon } from '../../../kit/controls/Icon';
import { OUTCOME_ICONS } from '../parts/outcomeIcons';
import parts from '../parts/parts.module.css';
import { MARK_WIDTH } from './placeSteps';
import type { StepRow } from './rows';
import styles from './track.module.css';
import { outcomeText, stepSummary } from './wording';

const GAP = 6;
const CHARACTER_WIDTH = 6.7;

/** A step on a row of its own, with its arguments and result wherever there is room for them. */
export function StepBar({
  row: { step, left, right },
  trackWidth,
}: {
  row: StepRow;
  trackWidth: number;
}): ReactNode {
  const { outcome, verb } = step;
  const summary = stepSummary(step).slice(0, 200);
  const width = right - left;
  const places = [
    { left: right + GAP, width: trackWidth - right - 2 * GAP },
    { left: left + GAP, width: width - 2 * GAP },
    { left: GAP, width: left - 2 * GAP, justifyContent: 'end' },
  ];
  const needed = (summary.length + (outcome === 'cancelled' ? 12 : 0)) * CHARACTER_WIDTH;
  const roomiest = places.reduce((best, place) => (place.width > best.width ? place : best));
  const place = places.find((candidate) => candidate.width >= needed) ?? roomiest;

  return (
    <>
      <span
        className={width > MARK_WIDTH * 1.5 ? styles.step : clsx(styles.mark, styles.alone)}
        data-tone={outcome}
        data-verb={verb}
        data-waits={step.awaits && true}
        style={{ left, width }}
      />
      <span className={styles.summary} data-tone={outcome} style={place}>
        {outcome === 'cancelled' && <Icon size="small" name={OUTCOME_ICONS[outcome]} />}
        <span className={outcome === 'cancelled' ? undefined : parts.unseen}>{outcomeText(outcome)} </span>
        <span className={clsx(parts.code, parts.clipped)} translate="no">
          {summary}
        </span>
      </span>
    </>
  );
}
