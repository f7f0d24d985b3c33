import { LIMITS } from '../protocol/limits';
import type { SentEvent } from '../protocol/messages';
import { defer } from './realm/natives';

/** Gathers a run's events and sends them once per macrotask. A flood of rows keeps only what the page would. */
export class Outbox {
  private events: SentEvent[] = [];
  private rows = 0;
  private dropped = 0;

  constructor(private readonly send: (events: SentEvent[]) => void) {}

  add(event: SentEvent): void {
    if (this.events.push(event) === 1) defer(this.flush);
    if (event.type === 'console' && ++this.rows >= 2 * LIMITS.consoleRows) this.dropOldRows();
  }

  readonly flush = (): void => {
    if (this.events.length === 0) return;
    this.dropOldRows();
    const { events, dropped } = this;
    if (dropped > 0) {
      const firstRow = events.findIndex(({ type }) => type === 'console');
      events.splice(firstRow, 0, { type: 'console-dropped', count: dropped });
    }
    this.events = [];
    this.rows = this.dropped = 0;
    this.send(events);
  };

  private dropOldRows(): void {
    let excess = this.rows - LIMITS.consoleRows;
    if (excess <= 0) return;
    this.dropped += excess;
    this.rows -= excess;
    this.events = this.events.filter(({ type }) => type !== 'console' || excess-- <= 0);
  }
}
