import type { ReactNode } from 'react';
import { Icon } from '../../../kit/controls/Icon';
import { OUTCOME_ICONS } from '../parts/outcomeIcons';
import parts from '../parts/parts.module.css';
import { MARK_WIDTH } from './placeSteps';
import type { RunRow } from './rows';
import styles from './track.module.css';
import { Triggers } from './Triggers';
import { durationOf, outcomeText, stepSummary, stepTitle } from './wording';

const LEAST_FOR_TEXT = 36;

export function RunBar({ row, onChooseStep }: { row: RunRow; onChooseStep(id: number): void }): ReactNode {
  const { run, left, right, steps, missed } = row;
  const { name, outcome } = run;
  return (
    <>
      <span
        className={styles.run}
        data-effect={name}
        data-outcome={outcome}
        style={{ left, width: right - left }}
      >
        <span className={parts.unseen}>{name} </span>
        {steps.map(({ step, ...extent }) => {
          const width = extent.right - extent.left;
          return (
            <span
              key={step.id}
              className={width > MARK_WIDTH * 1.5 ? styles.stretch : styles.mark}
              data-verb={step.verb}
              style={{ left: extent.left - left, width }}
              title={`${stepTitle(step)} ${stepSummary(step).slice(0, 200)}`}
              translate="no"
              onClick={(event) => {
                event.stopPropagation();
                onChooseStep(step.id);
              }}
            >
              <span className={width < LEAST_FOR_TEXT ? parts.unseen : undefined}>{stepTitle(step)} </span>
            </span>
          );
        })}
      </span>
      <Triggers triggers={missed} isLabelled={false} />
      <span className={styles.ending} data-tone={outcome} style={{ left: right }}>
        <Icon size="small" name={OUTCOME_ICONS[outcome]} />
        {outcome === 'done' ? (
          <>
            <span className={parts.unseen}>{outcomeText(outcome)} </span>
            {durationOf(run)}
          </>
        ) : (
          outcomeText(outcome)
        )}
      </span>
    </>
  );
}
