import type { SagaEdition } from '../../protocol/stacks/stack';
import type { SourceLocation } from '../../protocol/location';

export interface Action {
  type: unknown;
  [key: string]: unknown;
}

export type Dispatch = (action: unknown) => unknown;

export interface ReduxStore {
  dispatch: Dispatch;
  getState(): unknown;
  subscribe(listener: () => void): () => void;
}

export interface DvaModel {
  namespace: string;
  state?: unknown;
  reducers?: Record<string, unknown> | [Record<string, unknown>, unknown];
  effects?: Record<string, unknown>;
  subscriptions?: Record<string, unknown>;
}

export interface DvaApp {
  /** The models as dva keeps them: the keys of `reducers` and `effects` begin with the namespace. */
  _models: DvaModel[];
  _store: ReduxStore | null;
  _history?: unknown;
  _plugin: { hooks: Record<string, unknown[]>; _handleActions: unknown };
  model(model: DvaModel): unknown;
  start(...args: unknown[]): unknown;
}

export interface TracedStore {
  readonly id: number;
  /** What the program holds. Missing only while `createStore` runs. */
  store: ReduxStore | undefined;
  readonly app: DvaApp | undefined;
  /** The present state, also inside a reducer and while the reader looks at the past. */
  state: unknown;
}

export type Cause =
  /** An event handler, a render or a React effect. */
  | { kind: 'component' }
  /** Any other line of the program: the top of a file, a timer, a promise. */
  | { kind: 'script' }
  /** A `put`. One that dva or a plugin makes around an effect has no step. */
  | { kind: 'effect'; name?: string; step?: TracedStep }
  | { kind: 'subscription'; name: string }
  | { kind: 'hook'; name: string }
  | { kind: 'router' }
  /** Dispatched by a thunk or another middleware. */
  | { kind: 'middleware' }
  /** Redux or dva itself. */
  | { kind: 'library' }
  /** Typed into the Actions panel. */
  | { kind: 'reader' };

export interface TracedAction {
  /** Counts up across all stores, in the order in which reducers saw the actions. */
  readonly id: number;
  readonly store: TracedStore;
  readonly action: Action;
  /** `action.type` as text. */
  readonly type: string;
  readonly cause: Cause;
  readonly location: SourceLocation | undefined;
  /** Made by redux, dva or dva-loading for its own use, as `@@start` and `@@end` are. */
  readonly bookkeeping: boolean;
}

export type Outcome = 'running' | 'done' | 'failed' | 'cancelled';

/** What starts a run for each action: an effect of a model, or a helper such as `takeLatest`. */
export interface TracedWatcher {
  readonly id: number;
  readonly name: string;
  /** `takeEvery`, `takeLatest`, `throttle` and so on. */
  readonly mode: string;
  /** The pause of `throttle`, `debounce` or `poll`. */
  readonly ms: number | undefined;
  readonly types: string[];
  readonly store: TracedStore | undefined;
  /** The run that yielded the helper. */
  readonly owner: TracedRun | undefined;
}

/** One run of a dva effect or of a plain saga. dva's own watchers are not runs. */
export interface TracedRun {
  readonly id: number;
  /** `namespace/name` for a dva effect, else the function's name. */
  readonly name: string;
  readonly edition: SagaEdition;
  /** Set for the run of a dva effect itself, not for sagas that it calls or forks. */
  readonly model: DvaModel | undefined;
  /** The effect or saga; unknown when an iterator was yielded. */
  readonly fn: unknown;
  readonly args: readonly unknown[];
  readonly trigger: TracedAction | undefined;
  readonly watcher: TracedWatcher | undefined;
  /** The step that put its action, or that called or forked it. Very long chains are cut. */
  readonly startedBy: TracedStep | undefined;
  /** How many runs lead up to it through `startedBy`. */
  readonly depth: number;
  outcome: Outcome;
}

/** A yielded value, read in the same way for both versions of redux-saga. */
export interface Instruction {
  /**
   * `call`, `put`, `take`, `select`, `all`, `race`, `fork` and the other effect types in camel case;
   * `promise` or `iterator`; or `value` for whatever the running edition hands straight back.
   */
  kind: string;
  /** The effect's description, as in `{ fn, args }`, `{ action, resolve }` or `{ pattern }`. */
  payload: Record<string, unknown>;
}

/** One thing that a run yielded, or one branch of an `all` or a `race`. */
export interface TracedStep extends Instruction {
  readonly id: number;
  readonly run: TracedRun;
  /** The `all` or `race` that it belongs to, and its key there. */
  readonly parent: TracedStep | undefined;
  readonly label: string;
  /** Exactly what was yielded. */
  readonly effect: unknown;
  readonly location: SourceLocation | undefined;
  outcome: Outcome;
}

export interface Yield {
  value: unknown;
  location: SourceLocation;
  /** The name of the generator function around it. */
  within: string;
  /** True for `yield*`, whose value is the iterable. */
  delegates: boolean;
}

/** Observers are called at the moment itself, and must not change what they are shown. */
export interface TraceObserver {
  appCreated?(app: DvaApp): void;
  /** The app has its store and its history, and its subscriptions have run. */
  appStarted?(app: DvaApp): void;
  /** Before dva has checked the model, so it may be anything, or a duplicate. */
  modelOffered?(app: DvaApp, model: DvaModel): void;
  modelAdded?(app: DvaApp, model: DvaModel): void;
  /** `traced.store` is now set. Redux's first action came before this. */
  storeCreated?(traced: TracedStore): void;

  /** These three are called inside the reducer, where redux forbids `getState` and `dispatch`. */
  beforeReducers?(action: TracedAction, state: unknown): void;
  afterReducers?(action: TracedAction, before: unknown, after: unknown): void;
  reducersThrew?(action: TracedAction, error: unknown): void;
  /** A middleware kept the action from the reducers, as the router's does with `routerRedux.push`. */
  actionIntercepted?(action: TracedAction): void;

  watcherStarted?(watcher: TracedWatcher): void;
  runStarted?(run: TracedRun): void;
  /** `result` is what it returned or threw. */
  runEnded?(run: TracedRun, result: unknown): void;
  stepStarted?(step: TracedStep): void;
  /** `step.outcome` says whether it was resolved, rejected or cancelled. */
  stepEnded?(step: TracedStep, result: unknown): void;
  /** An effect's error is about to reach the `onError` hooks, or to be thrown on when there are none. */
  effectFailed?(app: DvaApp, model: DvaModel, key: string, error: unknown): void;
  /** Also when there is no hook, and dva throws the effect's error on. */
  errorHookThrew?(error: unknown): void;
  /** The program evaluated a `yield`, in a saga or not. */
  yielded?(event: Yield): void;
}

export interface Tracing {
  observe(observer: TraceObserver): void;
  readonly stores: readonly TracedStore[];
  readonly apps: readonly DvaApp[];
  /** The record of an action that the reducers have seen, such as the result of a `take`. */
  recordOf(action: unknown): TracedAction | undefined;
}
