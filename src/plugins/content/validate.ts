import * as v from 'valibot';
import { AuthorError, suggest } from './AuthorError';

export const text = v.pipe(v.string('must be text'), v.trim(), v.nonEmpty('must not be empty'));

/** Checks keys and values that an author wrote. `noun` says what a key is called there, as in "option". */
export function validate<Entries extends v.ObjectEntries>(
  entries: Entries,
  input: unknown,
  place: string,
  noun: string,
): v.InferOutput<v.ObjectSchema<Entries, undefined>> {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new AuthorError(place, `Expected ${noun}s with their values.`);
  }
  const known = Object.keys(entries);
  const unknown = Object.keys(input).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new AuthorError(place, `Unknown ${noun} "${unknown}".${suggest(unknown, known)}`);
  }
  const result = v.safeParse(v.object(entries), input);
  if (result.success) return result.output;
  const problems = result.issues.map((issue) => {
    const key = String(issue.path?.[0].key);
    return `The ${noun} "${key}" ${key in input ? issue.message : 'is missing'}.`;
  });
  throw new AuthorError(place, problems.join(' '));
}
