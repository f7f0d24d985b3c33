import Translate, { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import { formatList } from '../../../kit/site/locale';
import type { ActionEntry } from '../../../protocol/trace';
import { ValueTree } from '../console/ValueTree';
import type { PanelProps } from '../panelProps';
import { Details } from '../parts/Details';
import { Fact } from '../parts/Fact';
import parts from '../parts/parts.module.css';
import { SourceLink } from '../parts/SourceLink';
import { causeText } from './causeText';
import { ChangeText } from './ChangeText';
import { unheardText } from './unheardText';

function whyNoChange({ fate, unheard, error = '' }: ActionEntry): string {
  if (unheard) return unheardText(unheard).full;
  if (fate === 'threw') {
    return translate({ id: 'inspector.action.threw', message: 'A reducer threw {error}' }, { error });
  }
  return fate === 'intercepted'
    ? translate({ id: 'inspector.action.intercepted', message: 'A middleware kept it from the reducers.' })
    : translate({ id: 'inspector.action.unchanged', message: 'No change.' });
}

export function ActionDetails({
  action,
  number,
  inspector,
  onReveal,
}: PanelProps & { action: ActionEntry; number: number }): ReactNode {
  const { id, type, rest, cause, location, changes, hasMoreChanges } = action;
  const started = [...inspector.trace.runs.values()].filter((run) => run.trigger === id);
  return (
    <Details
      heading={
        <>
          <b className={parts.code} translate="no">
            {type}
          </b>{' '}
          <button type="button" className={parts.button} onClick={() => inspector.travelToPosition(number)}>
            <Translate id="inspector.action.showMoment">Show this moment</Translate>
          </button>
        </>
      }
      onClose={() => inspector.choose({ action: undefined })}
    >
      <Fact name={translate({ id: 'inspector.action.cause', message: 'Cause' })}>
        {causeText(cause)}{' '}
        <span className={parts.code} translate="no">
          {cause.name}
        </span>{' '}
        <SourceLink location={location} onReveal={onReveal} />
      </Fact>
      {rest && (
        <Fact name={translate({ id: 'inspector.action.carries', message: 'Carries' })}>
          {rest.entries?.map(({ key, value }) => (
            <ValueTree key={`${id} ${key}`} name={key} value={value} />
          ))}
        </Fact>
      )}
      <Fact name={translate({ id: 'inspector.action.state', message: 'State' })}>
        {changes.length === 0 && whyNoChange(action)}
        {changes.map((change, index) => (
          <div key={index}>
            <ChangeText change={change} />
          </div>
        ))}
        {hasMoreChanges && <Translate id="inspector.action.moreChanges">… and more</Translate>}
      </Fact>
      {started.length > 0 && (
        <Fact name={translate({ id: 'inspector.action.started', message: 'Started' })}>
          <span className={parts.code} translate="no">
            {formatList([...new Set(started.map(({ name }) => name))])}
          </span>
        </Fact>
      )}
    </Details>
  );
}
