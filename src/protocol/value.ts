import * as v from 'valibot';
import type { Words } from './sentences/fact';
import { WordsSchema } from './sentences/schema';

const VALUE_KINDS = ['string', 'number', 'keyword', 'symbol', 'function', 'error', 'object'] as const;

/** A picture of a JavaScript value as it was at one moment. It holds text only. */
export interface Value {
  kind: (typeof VALUE_KINDS)[number];
  /** The value on one line, as in `{ type: 'add', ids: [1, 2] }`. */
  text: string;
  /** The same line in pieces, when a fact is among them. The page puts them into words, as `text`. */
  parts?: Words[];
  /** Present when the value can be expanded. */
  entries?: { key: string; value: Value }[];
  /** How many entries were left out. */
  omitted?: number;
}

export const ValueSchema: v.GenericSchema<Value> = v.pipe(
  v.object({
    kind: v.picklist(VALUE_KINDS),
    text: v.string(),
    parts: v.optional(v.array(WordsSchema)),
    entries: v.optional(v.array(v.object({ key: v.string(), value: v.lazy(() => ValueSchema) }))),
    omitted: v.optional(v.number()),
  }),
  v.transform((value) => (value.parts ? { ...value, text: value.parts.join(''), parts: undefined } : value)),
);
