import path from 'node:path';
import { closest, distance } from 'fastest-levenshtein';

/** A path as an author would type it. */
export const shortPath = (file: string): string => path.relative('.', file).replaceAll(path.sep, '/');

/** A mistake in the files under docs/. Its message starts with the place. */
export class AuthorError extends Error {
  constructor(place: string, problem: string) {
    super(`${shortPath(place)}: ${problem}`);
    this.name = 'AuthorError';
    // The fault is in the named file, so the reader's own stack would only bury the message.
    this.stack = this.message;
  }
}

/** A sentence to follow "unknown …": the likely spelling, or else the choices when they are few. */
export function suggest(word: string, known: readonly string[]): string {
  if (known.length === 0) return '';
  const nearest = closest(word, known);
  if (distance(word, nearest) <= 2) return ` Did you mean "${nearest}"?`;
  return known.length <= 15 ? ` Choose from: ${known.join(', ')}.` : '';
}

/** Throws at the first of `names` that is not known. `key` is where the author wrote them. */
export function checkKnown(names: string[], known: string[], noun: string, key: string, place: string): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new AuthorError(
    place,
    `The key "${key}" names an unknown ${noun}, "${unknown}".${suggest(unknown, known)}`,
  );
}

/** Ids end up in addresses, file names and saved work, so they are kept plain. */
export function checkId(id: string, place: string): void {
  if (!/^[a-z0-9]+(-[a-z0-9]+)*$/.test(id)) {
    throw new AuthorError(place, `"${id}" cannot be an id. Use lower-case letters, digits and hyphens.`);
  }
}
