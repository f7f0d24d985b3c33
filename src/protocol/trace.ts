import * as v from 'valibot';
import { SourceLocationSchema } from './location';
import { WordsSchema } from './sentences/schema';
import { ValueSchema } from './value';

// Stores, actions, watchers, runs and steps share one series of ids, which rises with time.
// Each time is the frame's `performance.now()`.
const id = v.number();
const location = v.optional(SourceLocationSchema);
const OutcomeSchema = v.picklist(['running', 'done', 'failed', 'cancelled']);

const StoreSchema = v.object({
  id,
  isDva: v.boolean(),
  /** The action types that its models answer to. */
  types: v.array(v.string()),
});

const CauseSchema = v.object({
  kind: v.picklist([
    'component',
    'script',
    'effect',
    'subscription',
    'hook',
    'router',
    'middleware',
    'library',
    'reader',
  ]),
  name: v.optional(v.string()),
  /** The run that put the action. */
  run: v.optional(id),
});

/** With no `before` the value was added; with no `after` it was removed. */
const ChangeSchema = v.object({
  path: v.array(v.string()),
  before: v.optional(WordsSchema),
  after: v.optional(WordsSchema),
});

const ActionSchema = v.object({
  id,
  store: id,
  at: v.number(),
  type: v.string(),
  /** Everything in the action but its type, if there is anything. */
  rest: v.optional(ValueSchema),
  cause: CauseSchema,
  location,
  bookkeeping: v.boolean(),
  /** `reduced`: a model has a reducer for it, or the state changed. `passed`: neither. */
  fate: v.picklist(['reduced', 'passed', 'intercepted', 'threw']),
  /** It passed, and no saga took it. `models`: none has its type. `plain`: the store's reducers do not list theirs. */
  unheard: v.optional(v.picklist(['models', 'plain'])),
  error: v.optional(WordsSchema),
  changes: v.array(ChangeSchema),
  hasMoreChanges: v.boolean(),
});

const WatcherSchema = v.object({
  id,
  name: v.string(),
  mode: v.string(),
  ms: v.optional(v.number()),
  types: v.array(v.string()),
  store: v.optional(id),
  /** The run that yielded the helper; none for a dva effect. */
  owner: v.optional(id),
});

const span = {
  start: v.number(),
  end: v.optional(v.number()),
  outcome: OutcomeSchema,
  /** What it gave or threw. */
  result: v.optional(ValueSchema),
};

const RunSchema = v.object({
  id,
  name: v.string(),
  watcher: v.optional(id),
  /** The action that it answers. */
  trigger: v.optional(id),
  /** Its payload or its arguments, in a few characters, to tell it from other runs. */
  input: WordsSchema,
  startedBy: v.optional(v.object({ run: id, step: id })),
  ...span,
});

const StepSchema = v.object({
  id,
  run: id,
  /** The `all` or `race` that it is a branch of, and its key there. */
  parent: v.optional(id),
  label: v.string(),
  /** As the reader would write it: `call`, `put.resolve`, `takeLatest`. */
  verb: v.string(),
  /** The function, action type or pattern. */
  subject: v.string(),
  args: v.array(ValueSchema),
  /** Set for a step that waits for something from outside: the action types that it names, if any. */
  awaits: v.optional(v.array(v.string())),
  /** The action that it put or took. */
  action: v.optional(id),
  location,
  ...span,
});

const StateRowSchema = v.object({
  /** Names the row in a `StateView`. */
  id: v.string(),
  depth: v.number(),
  name: v.string(),
  value: ValueSchema,
  /** Missing for a value with nothing inside. */
  open: v.optional(v.boolean()),
  /** `inside`: something further down has changed. */
  mark: v.optional(v.picklist(['added', 'changed', 'removed', 'inside'])),
  was: v.optional(WordsSchema),
  /** The row stands for this many entries that are not listed yet. */
  more: v.optional(v.number()),
});

export const TRACE_EVENTS = [
  /** What has happened since the last such event. A store, run or step comes again when it has changed. */
  v.object({
    type: v.literal('trace'),
    at: v.number(),
    stores: v.array(StoreSchema),
    actions: v.array(ActionSchema),
    watchers: v.array(WatcherSchema),
    runs: v.array(RunSchema),
    steps: v.array(StepSchema),
    /** Which run made which request to the practice server. */
    requests: v.array(v.object({ request: v.number(), run: id })),
    /** What a flood pushed out before it was sent. */
    dropped: v.object({ actions: v.number(), runs: v.number() }),
  }),
  /** The visible rows of a store's state, at the moment that the preview shows. */
  v.object({ type: v.literal('state'), store: id, rows: v.array(StateRowSchema) }),
  /** Time travel has ended without a command, because the reader used the app. */
  v.object({ type: v.literal('returned-to-now') }),
] as const;

/** What the reader has opened or closed in the state tree, and how often they asked for more, by row. */
export interface StateView {
  open: Record<string, boolean>;
  pages: Record<string, number>;
}

export type TraceCommand =
  | { type: 'dispatch'; store: number; action: Record<string, unknown> }
  /** `withBookkeeping`: the libraries' own actions are not listed, so each counts with the action that it follows. */
  | { type: 'travel'; after: number | null; withBookkeeping?: boolean }
  | { type: 'view-state'; store: number; view: StateView };

export type Outcome = v.InferOutput<typeof OutcomeSchema>;
export type StoreEntry = v.InferOutput<typeof StoreSchema>;
export type CauseEntry = v.InferOutput<typeof CauseSchema>;
export type Change = v.InferOutput<typeof ChangeSchema>;
export type ActionEntry = v.InferOutput<typeof ActionSchema>;
export type WatcherEntry = v.InferOutput<typeof WatcherSchema>;
export type RunEntry = v.InferOutput<typeof RunSchema>;
export type StepEntry = v.InferOutput<typeof StepSchema>;
export type StateRow = v.InferOutput<typeof StateRowSchema>;

// The same as the frame sends them, with facts where the page will have words.
export type SentChange = v.InferInput<typeof ChangeSchema>;
export type SentAction = v.InferInput<typeof ActionSchema>;
export type SentRun = v.InferInput<typeof RunSchema>;
export type SentStateRow = v.InferInput<typeof StateRowSchema>;
