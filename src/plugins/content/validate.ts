import * as v from 'valibot';
import { AuthorError, suggest } from './AuthorError';

export const text = v.pipe(v.string('must be text'), v.trim(), v.nonEmpty('must not be empty'));

export const ids = v.pipe(
  v.array(text, 'must be a list, such as [reducers, connect] or []'),
  v.check((list) => new Set(list).size === list.length, 'names something twice'),
);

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

/** Checks a file whose keys are the author's own, and whose values are all of one kind. */
export function validateValues<Value extends v.GenericSchema>(
  value: Value,
  input: unknown,
  place: string,
): Record<string, v.InferOutput<Value>> {
  const entries = Object.fromEntries(Object.keys(input ?? {}).map((key) => [key, value]));
  return validate(entries, input ?? {}, place, 'key') as Record<string, v.InferOutput<Value>>;
}

/** Checks a file that is a list, and gives each entry with its place. */
export function validateList<Entries extends v.ObjectEntries>(
  entries: Entries,
  input: unknown,
  file: string,
): (v.InferOutput<v.ObjectSchema<Entries, undefined>> & { place: string })[] {
  const list = input ?? [];
  if (!Array.isArray(list)) throw new AuthorError(file, 'Expected a list. Begin each entry with "- ".');
  return list.map((entry, index) => {
    const place = `${file}, entry ${index + 1}`;
    return { ...validate(entries, entry, place, 'key'), place };
  });
}
