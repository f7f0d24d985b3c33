import Translate, { translate } from '@docusaurus/Translate';
import { type ReactNode, useState } from 'react';
import { formatNumber } from '../../../kit/site/locale';
import { LIMITS } from '../../../protocol/limits';
import type { WrittenAction } from '../../../protocol/loneModels';
import type { PanelProps } from '../panelProps';
import parts from '../parts/parts.module.css';
import { RowList } from '../parts/RowList';
import { StorePicker } from '../parts/StorePicker';
import { ActionDetails } from './ActionDetails';
import { ActionRow } from './ActionRow';
import { parseAction } from './parseAction';
import { SiteDispatchForm } from './SiteDispatchForm';

export function ActionsPanel({ inspector, onReveal }: PanelProps): ReactNode {
  const { trace, choices, store } = inspector;
  const actions = inspector.listActions();
  const chosen = actions.findLast(({ id }) => id === choices.action);
  const pastPosition = inspector.travelledTo === null ? undefined : inspector.positionIn(actions);
  const folded = trace.actions.filter((action) => action.bookkeeping && action.store === store?.id).length;

  const [fault, setFault] = useState('');
  const dispatch = ({ type, payload }: WrittenAction): void => {
    const parsed = parseAction(type, payload);
    setFault('fault' in parsed ? parsed.fault : '');
    if ('action' in parsed) inspector.dispatch(parsed.action);
  };

  return (
    <>
      <div className={parts.bar}>
        <StorePicker inspector={inspector} />
        <SiteDispatchForm
          offer={{ suggestions: store?.types ?? [] }}
          result={{ text: fault, isFault: true }}
          disabled={!store}
          onDispatch={dispatch}
        />
        <label>
          <input
            type="checkbox"
            checked={choices.showsBookkeeping}
            onChange={(event) => inspector.choose({ showsBookkeeping: event.target.checked })}
          />
          <Translate id="inspector.actions.bookkeeping" values={{ count: formatNumber(folded) }}>
            {'Bookkeeping ({count})'}
          </Translate>
        </label>
      </div>
      {trace.dropped.actions > 0 && (
        <p className={parts.note}>
          <Translate
            id="inspector.actions.dropped"
            values={{ limit: formatNumber(LIMITS.actions), count: formatNumber(trace.dropped.actions) }}
          >
            {'Only the last {limit} actions are kept: {count} earlier ones were dropped.'}
          </Translate>
        </p>
      )}
      {actions.length === 0 ? (
        <p className={parts.empty}>
          <Translate id="inspector.actions.empty">
            No actions yet. Use the app, or dispatch one here.
          </Translate>
        </p>
      ) : (
        <div className={parts.split}>
          <RowList
            role="listbox"
            label={translate({ id: 'inspector.actions.list', message: 'Dispatched actions' })}
            rows={actions}
            selected={chosen?.id}
            onSelect={({ id }) => inspector.choose({ action: id })}
            showing={{ index: (pastPosition ?? 0) - 1, token: pastPosition }}
            followsEnd
          >
            {(action, index) => (
              <ActionRow action={action} number={index + 1} isShown={index + 1 === pastPosition} />
            )}
          </RowList>
          {chosen && (
            <ActionDetails
              action={chosen}
              number={actions.indexOf(chosen) + 1}
              inspector={inspector}
              onReveal={onReveal}
            />
          )}
        </div>
      )}
    </>
  );
}
