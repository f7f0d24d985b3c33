import Translate, { translate } from '@docusaurus/Translate';
import { type ReactNode, useState } from 'react';
import { formatNumber } from '../../../kit/site/locale';
import { LIMITS } from '../../../protocol/limits';
import { type Exchange } from '../log/NetworkLog';
import type { PanelProps } from '../panelProps';
import parts from '../parts/parts.module.css';
import { RowList } from '../parts/RowList';
import { ExchangeDetails } from './ExchangeDetails';
import { ExchangeRow } from './ExchangeRow';
import { NetworkControls } from './NetworkControls';

export function NetworkPanel({ inspector }: PanelProps): ReactNode {
  const [selected, setSelected] = useState<Exchange>();
  const { exchanges, dropped } = inspector.network;
  const rows = [...exchanges.values()];
  const chosen = rows.find((row) => row === selected);

  return (
    <>
      <NetworkControls inspector={inspector} />
      {dropped > 0 && (
        <p className={parts.note}>
          <Translate
            id="inspector.network.dropped"
            values={{ limit: formatNumber(LIMITS.requests), count: formatNumber(dropped) }}
          >
            {'Only the last {limit} requests are kept: {count} earlier ones were dropped.'}
          </Translate>
        </p>
      )}
      {rows.length === 0 ? (
        <p className={parts.empty}>
          <Translate id="inspector.network.empty">No requests to the practice server yet.</Translate>
        </p>
      ) : (
        <div className={parts.split}>
          <RowList
            role="listbox"
            label={translate({ id: 'inspector.network.list', message: 'Requests' })}
            rows={rows}
            selected={chosen?.id}
            onSelect={(exchange) => setSelected(exchange)}
            followsEnd
          >
            {(exchange) => <ExchangeRow exchange={exchange} />}
          </RowList>
          {chosen && <ExchangeDetails exchange={chosen} onClose={() => setSelected(undefined)} />}
        </div>
      )}
    </>
  );
}
