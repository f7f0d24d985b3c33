import { LIMITS } from '../../protocol/limits';
import type { Command, RunEvent, RunFeed } from '../../protocol/messages';

type Listener = (events: RunEvent[]) => void;

/** Per type of event, so that a flood of one type cannot push out the few of another. */
export const MOST_REPLAYED = LIMITS.actions;

/** A feed that exists before its frame does, and tells a late subscriber what the current run has done. */
export class ReplayFeed implements RunFeed {
  private readonly listeners = new Set<Listener>();
  private readonly kept = new Map<RunEvent['type'], { order: number; event: RunEvent }[]>();
  private count = 0;
  private source?: RunFeed;

  connect(source: RunFeed): () => void {
    this.source = source;
    const unsubscribe = source.subscribe((events) => {
      events.forEach((event) => this.keep(event));
      // A copy: whoever subscribes meanwhile has had these events replayed.
      [...this.listeners].forEach((listener) => listener(events));
    });
    return () => {
      unsubscribe();
      this.source = undefined;
    };
  }

  readonly subscribe = (listener: Listener): (() => void) => {
    const past = [...this.kept.values()].flatMap((list) => list.slice(-MOST_REPLAYED));
    this.listeners.add(listener);
    if (past.length > 0) listener(past.sort((a, b) => a.order - b.order).map(({ event }) => event));
    return () => this.listeners.delete(listener);
  };

  readonly send = (command: Command): void => this.source?.send(command);

  private keep(event: RunEvent): void {
    if (event.type === 'started') this.kept.clear();
    const list = this.kept.get(event.type) ?? [];
    this.kept.set(event.type, list);
    list.push({ order: this.count++, event });
    if (list.length >= MOST_REPLAYED * 1.25) list.splice(0, list.length - MOST_REPLAYED);
  }
}
