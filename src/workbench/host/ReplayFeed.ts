import { LIMITS } from '../../protocol/limits';
import type { Command, RunEvent, RunFeed } from '../../protocol/messages';

type Listener = (events: RunEvent[]) => void;

/** The events of one type, each with its place among all events. */
interface Shelf {
  entries: { order: number; event: RunEvent }[];
  weight: number;
}

/** Per type of event, so that a flood of one type cannot push out the few of another. */
export const MOST_REPLAYED = LIMITS.actions;

/** An event that is itself a batch counts for all that it lists. */
const weigh = (event: RunEvent): number =>
  Object.values(event).reduce<number>((sum, field) => sum + (Array.isArray(field) ? field.length : 0), 0) ||
  1;

/** A feed that exists before its frame does, and tells a late subscriber what the current run has done. */
export class ReplayFeed implements RunFeed {
  private readonly listeners = new Set<Listener>();
  private readonly shelves = new Map<RunEvent['type'], Shelf>();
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
    const past = [...this.shelves.values()].flatMap(({ entries }) => entries);
    this.listeners.add(listener);
    if (past.length > 0) listener(past.sort((a, b) => a.order - b.order).map(({ event }) => event));
    return () => this.listeners.delete(listener);
  };

  readonly send = (command: Command): void => this.source?.send(command);

  private keep(event: RunEvent): void {
    if (event.type === 'started') this.shelves.clear();
    const shelf = this.shelves.get(event.type) ?? { entries: [], weight: 0 };
    this.shelves.set(event.type, shelf);
    shelf.entries.push({ order: this.count++, event });
    shelf.weight += weigh(event);
    if (shelf.weight <= MOST_REPLAYED * 2) return;

    // The first stays, as it introduces what later ones refer to, and so does the last.
    let dropped = 0;
    for (const entry of shelf.entries.slice(1, -1)) {
      if (shelf.weight <= MOST_REPLAYED) break;
      shelf.weight -= weigh(entry.event);
      dropped++;
    }
    shelf.entries.splice(1, dropped);
  }
}
