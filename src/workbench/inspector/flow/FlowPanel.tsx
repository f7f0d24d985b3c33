import Translate, { translate } from '@docusaurus/Translate';
import clsx from 'clsx';
import { type ReactNode, useState } from 'react';
import { causeText } from '../actions/causeText';
import type { PanelProps } from '../panelProps';
import parts from '../parts/parts.module.css';
import { RowList } from '../parts/RowList';
import { StorePicker } from '../parts/StorePicker';
import styles from './flow.module.css';
import { FlowDiagram } from './FlowDiagram';
import { pathOf } from './pathOf';

export function FlowPanel({ inspector }: PanelProps): ReactNode {
  const actions = inspector.listActions();
  const latest = actions.findLast(({ cause }) => cause.kind !== 'effect') ?? actions.at(-1);
  // A choice holds until the reader does something new in the app, which is then what they want to see.
  const [latestAtChoice, setLatestAtChoice] = useState(latest?.id);
  const choice =
    latestAtChoice === latest?.id || latest?.cause.kind !== 'component' ? inspector.choices.action : -1;
  const chosen = actions.findLast(({ id }) => id === choice) ?? latest;

  return (
    <div className={styles.flow}>
      <FlowDiagram
        path={chosen && pathOf(chosen, inspector.trace)}
        source={chosen ? causeText(chosen.cause) : ''}
      />
      <div className={styles.chooser}>
        <StorePicker inspector={inspector} />
        {chosen ? (
          <RowList
            role="listbox"
            label={translate({ id: 'inspector.flow.list', message: 'Action to follow' })}
            rows={actions}
            selected={chosen.id}
            onSelect={({ id }) => {
              setLatestAtChoice(latest?.id);
              inspector.choose({ action: id });
            }}
          >
            {({ type, cause }) => (
              <span
                className={clsx(parts.code, parts.clipped, cause.kind === 'effect' && styles.put)}
                translate="no"
              >
                {type}
              </span>
            )}
          </RowList>
        ) : (
          <p className={parts.empty}>
            <Translate id="inspector.flow.empty">
              Use the app, and the path of its action lights up.
            </Translate>
          </p>
        )}
      </div>
    </div>
  );
}
