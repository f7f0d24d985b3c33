import * as v from 'valibot';

const VALUE_KINDS = ['string', 'number', 'keyword', 'symbol', 'function', 'error', 'object'] as const;

/** A picture of a JavaScript value as it was at one moment. It holds text only. */
export interface Value {
  kind: (typeof VALUE_KINDS)[number];
  /** The value on one line, as in `{ type: 'add', ids: [1, 2] }`. */
  text: string;
  /** Present when the value can be expanded. */
  entries?: { key: string; value: Value }[];
  /** How many entries were left out. */
  omitted?: number;
}

export const ValueSchema: v.GenericSchema<Value> = v.object({
  kind: v.picklist(VALUE_KINDS),
  text: v.string(),
  entries: v.optional(v.array(v.object({ key: v.string(), value: v.lazy(() => ValueSchema) }))),
  omitted: v.optional(v.number()),
});
