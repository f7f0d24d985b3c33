import { translate } from '@docusaurus/Translate';
import type { Outcome } from '../../../protocol/trace';
import type { Exchange, LoggedRequest, LoggedSocket } from '../log/NetworkLog';

export interface Summary {
  method: string;
  url: string;
  status: string;
  outcome: Outcome;
  /** Missing until it has ended. */
  ms?: number;
}

type Status = Pick<Summary, 'status' | 'outcome'>;

function requestStatus({ settled }: LoggedRequest): Status {
  switch (settled?.outcome) {
    case undefined:
      return {
        outcome: 'running',
        status: translate({ id: 'inspector.network.pending', message: 'pending' }),
      };
    case 'aborted':
      return {
        outcome: 'cancelled',
        status: translate({ id: 'inspector.network.aborted', message: 'aborted' }),
      };
    case 'failed':
      return { outcome: 'failed', status: translate({ id: 'inspector.network.failed', message: 'failed' }) };
    case 'answered':
      return { outcome: (settled.status ?? 0) < 400 ? 'done' : 'failed', status: String(settled.status) };
  }
}

function socketStatus({ steps }: LoggedSocket): Status {
  switch (steps.at(-1)?.step) {
    case 'connecting':
      return {
        outcome: 'running',
        status: translate({ id: 'inspector.network.pending', message: 'pending' }),
      };
    case 'closed':
      return {
        outcome: 'cancelled',
        status: translate({ id: 'inspector.network.closed', message: 'closed' }),
      };
    default:
      return { outcome: 'done', status: translate({ id: 'inspector.network.open', message: 'open' }) };
  }
}

export function summarize(exchange: Exchange): Summary {
  if (exchange.kind === 'request') {
    const { started, settled } = exchange;
    const ms = settled && settled.at - started.at;
    return { method: started.method, url: started.url, ms, ...requestStatus(exchange) };
  }
  const last = exchange.steps.at(-1);
  const ms = last?.step === 'closed' ? last.at - exchange.at : undefined;
  return { method: 'WS', url: exchange.url, ms, ...socketStatus(exchange) };
}

/** JSON laid out over several lines; anything else as it is. */
export function prettyBody(body: string): string {
  try {
    return JSON.stringify(JSON.parse(body), null, 2);
  } catch {
    return body;
  }
}
