import { restore } from '../state/Kept';
import type { Dispatches } from '../stores/Dispatches';
import { isHandlingInput, isReactWorking } from '../stores/reactContext';
import type { Tracer } from '../Tracer';
import type { ReduxStore, TracedStore } from '../types';
import type { Histories } from './Histories';
import type { Moment, Past } from './Past';
import { isObject } from '../isObject';

/** ConnectedRouter's listener, which would move the history to match a past state. */
const isRouterSync = (listener: () => void): boolean => String(listener).includes('inTimeTravelling');

/**
 * Shows a past moment to whatever draws a store, by changing what its outer `getState` answers. Reducers,
 * middleware and sagas sit further in and carry on in the present, so there is nothing to put back.
 */
export class TimeTravel {
  /** The moment on show, if it is not the present. */
  moment: Moment | undefined;
  /** Called when the reader's use of the app has ended the travel. */
  onReturn: () => void = () => {};

  private states = new Map<TracedStore, unknown>();
  private readonly views = new Set<{ listener: () => void }>();
  private readonly lastResults = new Map<unknown, unknown>();
  private isRedrawing = false;
  private flushSync = (task: () => void): void => task();

  constructor(
    private readonly tracer: Tracer,
    private readonly dispatches: Dispatches,
    private readonly past: Past,
    private readonly histories: Histories,
  ) {
    histories.mayMove = () => this.admits();
    histories.onMove = () => this.comeBack();
    tracer.run.wrapLibrary('react-dom', (reactDom) => {
      this.flushSync = reactDom.flushSync as TimeTravel['flushSync'];
      return reactDom;
    });
    tracer.observe({
      storeCreated: (traced) => traced.store && this.attach(traced, traced.store),
      runEnded: (run, result) =>
        run.model && run.outcome === 'done' && this.lastResults.set(run.name, result),
    });
  }

  stateOf(traced: TracedStore): unknown {
    return this.states.has(traced) ? this.states.get(traced) : traced.state;
  }

  goTo(after: number | null, withBookkeeping = false): void {
    const found = after === null ? undefined : this.past.find(after, withBookkeeping);
    if (!found && !this.moment) return;
    this.moment = found?.moment;
    const states = [...(found?.states ?? [])];
    this.states = new Map(states.map(([store, kept]) => [store, restore(kept, this.stateOf(store))]));
    this.isRedrawing = true;
    try {
      // One synchronous render, so that all that components do on mounting falls inside this block.
      this.flushSync(() => {
        this.histories.show(this.moment?.locations);
        for (const { listener } of [...this.views]) listener();
      });
    } finally {
      this.isRedrawing = false;
    }
  }

  comeBack(): void {
    if (!this.moment) return;
    this.goTo(null);
    this.onReturn();
  }

  /** Whether a dispatch or a navigation goes ahead. What the drawing of another moment sets off does not. */
  private admits(): boolean {
    if (this.isRedrawing) return false;
    if (!this.moment) return true;
    if (isHandlingInput() || this.dispatches.claimant?.kind === 'reader') this.comeBack();
    return !this.moment || this.dispatches.claimant !== undefined || !isReactWorking();
  }

  /** For `dispatch(…).then(…)` in a component: what the effect gave last time, or no answer. */
  private answerFor(action: unknown): Promise<unknown> {
    const type = isObject(action) ? action.type : undefined;
    return this.lastResults.has(type) ? Promise.resolve(this.lastResults.get(type)) : new Promise(() => {});
  }

  private inThePresent(task: () => void): void {
    const { states } = this;
    const none = new Map<TracedStore, unknown>();
    this.states = none;
    try {
      task();
    } finally {
      if (this.states === none) this.states = states;
    }
  }

  private attach(traced: TracedStore, store: ReduxStore): void {
    const { dispatch, getState, subscribe } = store;
    store.getState = () => (this.states.has(traced) ? this.states.get(traced) : getState());
    store.dispatch = (action, ...rest) =>
      this.admits() ? dispatch(action, ...rest) : this.answerFor(action);
    store.subscribe = (listener) => {
      if (typeof listener !== 'function') return subscribe(listener);
      // What subscribes while dva starts is an `onStateChange` hook, which may well save the state.
      if (this.tracer.startingApp || isRouterSync(listener)) {
        return subscribe(() => (this.moment ? this.inThePresent(listener) : listener()));
      }
      const view = { listener };
      const unsubscribe = subscribe(() => this.moment || listener());
      this.views.add(view);
      return () => {
        unsubscribe();
        this.views.delete(view);
      };
    };
  }
}
