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
  /** What the address bar said. */
  url: string;
  /** Moments that follow each other with no pause share this number. */
  turn: number;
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
  private turn = 0;
  private isTurnOpen = false;

  constructor(
    private readonly pace: Pace,
    private readonly histories: Histories,
  ) {}

  add({ id, store, bookkeeping }: TracedAction): Moment {
    const known = this.presents.get(store);
    const present = known ?? { keeper: new Keeper(), kept: undefined, lastChange: [] };
    const after = present.keeper.keep(store.state, this.pace.isFlood ? EFFORT.flood : EFFORT.calm);
    const before = known ? known.kept : after;
    const { locations, url } = this.histories;
    const turn = this.currentTurn();
    const moment = {
      id,
      store,
      bookkeeping,
      before,
      after,
      locations,
      url,
      turn,
      ...findChanges(before, after),
    };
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

  /**
   * The moment after action `id`, or the oldest that is left, and every store's kept state then. `withBookkeeping`
   * adds what the libraries dispatched straight after it: dva-loading raises its flag just after the action that
   * starts an effect, and lowers it just after the effect's last one.
   */
  find(
    id: number,
    withBookkeeping: boolean,
  ): { moment: Moment; states: Map<TracedStore, unknown> } | undefined {
    const moments = this.moments.toArray();
    const moment = moments.findLast((candidate) => candidate.id <= id) ?? moments[0];
    if (!moment) return undefined;
    const later = moments.slice(moments.indexOf(moment) + 1);
    const end = later.findIndex(
      ({ bookkeeping, turn }) => !(withBookkeeping && bookkeeping && turn === moment.turn),
    );
    const states = new Map([...this.presents].map(([store, { kept }]) => [store, kept]));
    for (const { store, before } of end < 0 ? [] : later.slice(end).reverse()) states.set(store, before);
    return { moment, states };
  }

  private currentTurn(): number {
    if (!this.isTurnOpen) {
      this.isTurnOpen = true;
      this.turn++;
      void Promise.resolve().then(() => (this.isTurnOpen = false));
    }
    return this.turn;
  }
}
