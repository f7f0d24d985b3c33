import { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { formatNumber } from '../../../kit/site/locale';
import type { Value } from '../../../protocol/value';
import { ValueTree } from '../console/ValueTree';
import type { PanelProps } from '../panelProps';
import { Details } from '../parts/Details';
import { Fact } from '../parts/Fact';
import parts from '../parts/parts.module.css';
import { SourceLink } from '../parts/SourceLink';
import type { RunRow, StepRow } from './rows';
import { durationOf, outcomeText, stepTitle } from './wording';

interface Props extends PanelProps {
  row: RunRow | StepRow;
  onClose(): void;
}

export function RowDetails({ row, inspector, onReveal, onClose }: Props): ReactNode {
  const span = row.kind === 'run' ? row.run : row.step;
  const trigger =
    row.kind === 'run' ? inspector.trace.actions.findLast(({ id }) => id === row.run.trigger) : undefined;
  const given: Value[] = row.kind === 'step' ? row.step.args : trigger?.rest ? [trigger.rest] : [];
  const resultName =
    span.outcome === 'failed'
      ? translate({ id: 'inspector.effects.threw', message: 'Threw' })
      : translate({ id: 'inspector.effects.result', message: 'Result' });

  return (
    <Details
      heading={
        <>
          <b className={parts.code} translate="no">
            {row.kind === 'run' ? row.run.name : stepTitle(row.step)}
          </b>{' '}
          <span className={parts.muted}>
            {[outcomeText(span.outcome), durationOf(span)].filter(Boolean).join(' · ')}
          </span>{' '}
          <SourceLink
            location={row.kind === 'step' ? row.step.location : trigger?.location}
            onReveal={onReveal}
          />
        </>
      }
      onClose={onClose}
    >
      {given.length > 0 && (
        <Fact name={translate({ id: 'inspector.effects.arguments', message: 'Given' })}>
          {given.map((value, index) => (
            <ValueTree key={`${row.id} ${index}`} value={value} />
          ))}
        </Fact>
      )}
      {span.result && (
        <Fact name={resultName}>
          <ValueTree key={row.id} value={span.result} />
        </Fact>
      )}
      {row.kind === 'run' && row.run.droppedSteps > 0 && (
        <Fact name={translate({ id: 'inspector.effects.steps', message: 'Steps' })}>
          {translate(
            { id: 'inspector.effects.droppedSteps', message: '{count} earlier ones were dropped.' },
            { count: formatNumber(row.run.droppedSteps) },
          )}
        </Fact>
      )}
    </Details>
  );
}
