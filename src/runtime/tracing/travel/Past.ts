import { LIMITS } from '../../../protocol/limits';
import type { SentChange } from '../../../protocol/trace';
import type { Pace } from '../Pace';
import { Ring } from '../Ring';
import { findChanges } from '../state/findChanges';
import { Keeper } from '../state/Keeper';
import type { TracedAction, TracedStore } from '../types';
import type { Histories, Locations } from './Histories';

const EFFORT = { calm: 4000, flood: 40 };

export interface Moment {
  /** The action that it follows. */
  id: number;
  store: TracedStore;
  bookkeeping: boolean;
  /** Both are kept states. */
  before: unknown;
  after: unknown;
  changes: SentChange[];
  hasMoreChanges: boolean;
  locations: Locations;
}

interface Present {
  keeper: Keeper;
  kept: unknown;
  lastChange: SentChange[];
}

/** The state of every store after each of the most recent actions. */
export class Past {
  private readonly moments = new Ring<Moment>(LIMITS.actions);
  private readonly presents = new Map<TracedStore, Present>();

  constructor(
    private readonly pace: Pace,
    private readonly histories: Histories,
  ) {}

  add({ id, store, bookkeeping }: TracedAction): Moment {
    const known = this.presents.get(store);
    const present = known ?? { keeper: new Keeper(), kept: undefined, lastChange: [] };
    const after = present.keeper.keep(store.state, this.pace.isFlood ? EFFORT.flood : EFFORT.calm);
    const before = known ? known.kept : after;
    const { locations } = this.histories;
    const moment = { id, store, bookkeeping, before, after, locations, ...findChanges(before, after) };
    present.kept = after;
    if (!bookkeeping && moment.changes.length > 0) present.lastChange = moment.changes;
    this.presents.set(store, present);
    this.moments.push(moment);
    return moment;
  }

  /** What the last of the program's own actions to change the store did. */
  lastChange(store: TracedStore): SentChange[] {
    return this.presents.get(store)?.lastChange ?? [];
  }

  /** The moment after action `id`, or the oldest that is left, and every store's kept state then. */
  find(id: number): { moment: Moment; states: Map<TracedStore, unknown> } | undefined {
    const moments = this.moments.toArray();
    const moment = moments.findLast((candidate) => candidate.id <= id) ?? moments[0];
    if (!moment) return undefined;
    const states = new Map([...this.presents].map(([store, { kept }]) => [store, kept]));
    for (const later of [...moments].reverse()) {
      if (later === moment) break;
      states.set(later.store, later.before);
    }
    return { moment, states };
  }
}
