import * as v from 'valibot';

export const SourceLocationSchema = v.object({ file: v.string(), line: v.number() });

/** A place in the reader's code. Lines count from 1. */
export type SourceLocation = v.InferOutput<typeof SourceLocationSchema>;
