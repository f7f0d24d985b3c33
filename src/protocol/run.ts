import * as v from 'valibot';
import { SourceLocationSchema } from './location';
import { WordsSchema } from './sentences/schema';
import { ValueSchema, type Value } from './value';

/** A row that the preview itself writes, as in place of a dialog. */
const NoteSchema = v.pipe(
  WordsSchema,
  v.transform((text): Value => ({ kind: 'string', text })),
);

export const RUN_EVENTS = [
  /** The first event of every run: whatever an earlier run reported is now out of date. */
  v.object({ type: v.literal('started') }),
  /** The entry has run and React has drawn. Timers and requests may still be under way. */
  v.object({ type: v.literal('ready') }),
  /** One call of `console`. The row's text is the values' texts with a space between. */
  v.object({
    type: v.literal('console'),
    level: v.picklist(['log', 'info', 'warn', 'error']),
    values: v.array(v.union([ValueSchema, NoteSchema])),
    /** How many `console.group`s are open. */
    depth: v.number(),
  }),
  v.object({ type: v.literal('console-cleared') }),
  /** Rows that a flood pushed out before they were sent. */
  v.object({ type: v.literal('console-dropped'), count: v.number() }),
  /**
   * Something that the program did not handle. `compile`: nothing ran, and the preview still shows the last
   * run. `stopped`: the guard or the watchdog ended the run. `load`: a library did not arrive; run to retry.
   */
  v.object({
    type: v.literal('problem'),
    kind: v.picklist(['compile', 'runtime', 'stopped', 'load']),
    message: WordsSchema,
    location: v.optional(SourceLocationSchema),
    /** It kept a lone model from starting. There are only so many of those, so none is left out. */
    isAboutModel: v.optional(v.boolean()),
  }),
  /** The height of what the program has drawn; 0 for nothing. */
  v.object({ type: v.literal('painted'), height: v.number() }),
  /** Sent once the program uses the address, and on each change. `url` is a path with query and hash. */
  v.object({
    type: v.literal('address'),
    url: v.string(),
    canGoBack: v.boolean(),
    canGoForward: v.boolean(),
  }),
  /** The URL of the moment that time travel shows; none once the preview is back in the present. */
  v.object({ type: v.literal('past-address'), url: v.optional(v.string()) }),
] as const;

export type RunCommand = { type: 'navigate'; url: string } | { type: 'go'; delta: number };
