import { LIMITS } from '../../../protocol/limits';
import type { EventOf } from '../../../protocol/messages';
import { dropOldest } from './TraceLog';

export interface LoggedRequest {
  kind: 'request';
  id: number;
  started: EventOf<'request-started'>;
  settled?: EventOf<'request-settled'>;
}

export interface LoggedSocket {
  kind: 'socket';
  id: number;
  url: string;
  at: number;
  /** The most recent steps. */
  steps: EventOf<'socket'>[];
}

export type Exchange = LoggedRequest | LoggedSocket;

/** The requests and sockets of one run of the program. */
export class NetworkLog {
  readonly exchanges = new Map<number, Exchange>();
  dropped = 0;

  add(event: EventOf<'request-started' | 'request-settled' | 'socket'>): void {
    const { id, at } = event;
    const known = this.exchanges.get(id);
    if (event.type === 'request-started') {
      this.exchanges.set(id, { kind: 'request', id, started: event });
    } else if (event.type === 'request-settled') {
      if (known?.kind === 'request') known.settled = event;
    } else if (known?.kind === 'socket') {
      known.steps = [...known.steps.slice(1 - LIMITS.socketMessages), event];
    } else if (event.step === 'connecting') {
      this.exchanges.set(id, { kind: 'socket', id, url: event.url, at, steps: [event] });
    }
    this.dropped += dropOldest(this.exchanges, LIMITS.requests);
  }
}
