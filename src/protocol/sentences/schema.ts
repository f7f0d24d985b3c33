import * as v from 'valibot';
import type { Fact, Words } from './fact';
import type { Say } from './say';

const UnsaidSchema: v.GenericSchema<Words> = v.lazy(() =>
  v.union([
    v.string(),
    FactSchema,
    v.object({ authored: v.string() }),
    v.object({ parts: v.array(UnsaidSchema) }),
  ]),
);

const FactSchema: v.GenericSchema<Fact> = v.object({
  id: v.string(),
  values: v.record(v.string(), v.union([UnsaidSchema, v.number(), v.array(UnsaidSchema)])),
});

// valibot hands a transform nothing but its value, so the language waits here while one message is parsed.
let say: Say;

/** A field that the frame sends as `Words`, and that the page reads as a string. */
export const WordsSchema = v.pipe(
  UnsaidSchema,
  v.transform((words) => say(words)),
);

/** Checks a message's shape and puts its facts into words, in one pass. */
export function parseAndSay<Schema extends v.GenericSchema>(
  schema: Schema,
  data: unknown,
  language: Say,
): v.SafeParseResult<Schema> {
  say = language;
  return v.safeParse(schema, data);
}
