import type { RunEvent, RunFeed } from '../../protocol/messages';
import type { NetworkConditions } from '../../protocol/network';
import { NORMAL_NETWORK } from '../../protocol/practiceServer';
import type { ActionEntry, StateRow, StateView, StoreEntry } from '../../protocol/trace';
import { NetworkLog } from './log/NetworkLog';
import { TraceLog } from './log/TraceLog';

/** However fast events come, the panels draw no more often than this, so that the editor stays quick. */
const DRAW_INTERVAL_MS = 60;

/** What the reader has chosen. The panels share it, so it outlasts a change of tab. */
export interface Choices {
  store?: number;
  action?: number;
  showsBookkeeping: boolean;
}

/** Everything that the panels show, gathered from one sandbox's feed. */
export class Inspector {
  trace = new TraceLog();
  network = new NetworkLog();
  states = new Map<number, StateRow[]>();
  /** The action after which the preview stands, when that is not the present. */
  travelledTo: number | null = null;
  conditions: NetworkConditions = NORMAL_NETWORK;
  choices: Choices = { showsBookkeeping: false };
  /** Counts the runs of the program. */
  generation = 0;
  version = 0;

  private readonly views = new Map<number, StateView>();
  private readonly listeners = new Set<() => void>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly feed: RunFeed) {
    feed.subscribe((events) => {
      const matters = events.map((event) => this.receive(event)).includes(true);
      if (matters) this.timer ??= setTimeout(this.changed, DRAW_INTERVAL_MS);
    });
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  get store(): StoreEntry | undefined {
    const { stores } = this.trace;
    return stores.get(this.choices.store ?? -1) ?? stores.values().next().value;
  }

  /** The chosen store's actions, without bookkeeping unless that is asked for. */
  listActions(): ActionEntry[] {
    const id = this.store?.id;
    const { showsBookkeeping } = this.choices;
    return this.trace.actions.filter(
      (action) => action.store === id && (showsBookkeeping || !action.bookkeeping),
    );
  }

  choose(choices: Partial<Choices>): void {
    this.choices = { ...this.choices, ...choices };
    if ('showsBookkeeping' in choices && this.travelledTo !== null) this.sendTravel();
    this.changed();
  }

  dispatch(action: Record<string, unknown>): void {
    if (this.store) this.feed.send({ type: 'dispatch', store: this.store.id, action });
  }

  travel(after: number | null): void {
    if (after === this.travelledTo) return;
    this.travelledTo = after;
    this.sendTravel();
    this.changed();
  }

  /** Where the preview stands among `actions`: 0 is before the first, n after the nth, and the last is now. */
  positionIn(actions: ActionEntry[]): number {
    const { travelledTo } = this;
    return travelledTo === null ? actions.length : actions.findLastIndex(({ id }) => id <= travelledTo) + 1;
  }

  travelToPosition(position: number): void {
    const actions = this.listActions();
    const after = actions[position - 1]?.id ?? (actions[0]?.id ?? 0) - 1;
    this.travel(position >= actions.length ? null : after);
  }

  /** Opens or closes a row of the state tree, or lists the entries that it stands for. */
  toggleRow({ id, open, more }: StateRow): void {
    if (!this.store) return;
    const view = this.views.get(this.store.id) ?? { open: {}, pages: {} };
    if (more) view.pages[id] = (view.pages[id] ?? 0) + 1;
    else view.open[id] = !open;
    this.views.set(this.store.id, view);
    this.feed.send({ type: 'view-state', store: this.store.id, view });
  }

  setConditions(conditions: Partial<NetworkConditions>): void {
    this.conditions = { ...this.conditions, ...conditions };
    this.feed.send({ type: 'set-network', conditions });
    this.changed();
  }

  clearTimeline(): void {
    this.trace.clearedAt = this.trace.now();
    this.changed();
  }

  private sendTravel(): void {
    this.feed.send({
      type: 'travel',
      after: this.travelledTo,
      withBookkeeping: !this.choices.showsBookkeeping,
    });
  }

  private readonly changed = (): void => {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.version++;
    for (const listener of this.listeners) listener();
  };

  /** Returns whether the panels have anything to do with the event. */
  private receive(event: RunEvent): boolean {
    switch (event.type) {
      case 'started':
        this.startOver();
        return true;
      case 'trace':
        for (const { id: store } of event.stores) {
          const view = this.views.get(store);
          if (view) this.feed.send({ type: 'view-state', store, view });
        }
        this.trace.add(event);
        return true;
      case 'state':
        this.states.set(event.store, event.rows);
        return true;
      case 'returned-to-now':
        this.travelledTo = null;
        return true;
      case 'request-started':
      case 'request-settled':
      case 'socket':
        this.network.add(event);
        return true;
      case 'network-conditions':
        this.conditions = event.conditions;
        return true;
      case 'problem':
        if (event.kind === 'stopped') this.trace.cancelAll();
        return true;
      default:
        return false;
    }
  }

  private startOver(): void {
    this.trace = new TraceLog();
    this.network = new NetworkLog();
    this.states = new Map();
    this.travelledTo = null;
    // A run that starts under other conditions says so.
    this.conditions = NORMAL_NETWORK;
    this.choices = { ...this.choices, action: undefined };
    this.generation++;
  }
}

const inspectors = new WeakMap<RunFeed, Inspector>();

/** The one inspector of a feed. Call it before the first run, so that it hears everything. */
export function inspectorOf(feed: RunFeed): Inspector {
  const inspector = inspectors.get(feed) ?? new Inspector(feed);
  inspectors.set(feed, inspector);
  return inspector;
}
