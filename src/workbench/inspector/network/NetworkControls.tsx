import Translate, { translate } from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import type { Inspector } from '../Inspector';
import { formatDuration } from '../parts/format';
import parts from '../parts/parts.module.css';

const DELAYS = [0, 100, 500, 1000, 2000, 5000];

export function NetworkControls({ inspector }: { inspector: Inspector }): ReactNode {
  const { delay, failNext, offline } = inspector.conditions;
  const delays = [...new Set([...DELAYS, delay ?? 0])].sort((a, b) => a - b);
  return (
    <div className={parts.bar}>
      <label>
        <Translate id="inspector.network.delay">Delay</Translate>
        <select
          className={parts.field}
          value={delay ?? ''}
          onChange={({ target: { value } }) =>
            inspector.setConditions({ delay: value ? Number(value) : null })
          }
        >
          <option value="">{translate({ id: 'inspector.network.usualDelay', message: 'Usual' })}</option>
          {delays.map((ms) => (
            <option key={ms} value={ms}>
              {formatDuration(ms)}
            </option>
          ))}
        </select>
      </label>
      <label>
        <input
          type="checkbox"
          checked={failNext}
          onChange={({ target }) => inspector.setConditions({ failNext: target.checked })}
        />
        <Translate id="inspector.network.failNext">Fail next request</Translate>
      </label>
      <label>
        <input
          type="checkbox"
          checked={offline}
          onChange={({ target }) => inspector.setConditions({ offline: target.checked })}
        />
        <Translate id="inspector.network.offline">Offline</Translate>
      </label>
    </div>
  );
}
