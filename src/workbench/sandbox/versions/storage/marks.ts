// What a page can know of stored work without opening the database. Every lesson loads this, so it stays small.
import { listKeys, readItem, writeItem } from '../../../../kit/storage';

export const OWN_PLAYGROUND = 'playground/own';
/** An example with versions has this item. It is rewritten after each change, so that other tabs can watch it. */
export const MARK = 'stored:';
/** Where format 1 kept an example's drafts, and the playground's earlier projects. */
export const OLD_EDITS = 'edits:';
export const OLD_PROJECTS = 'playground-earlier';

export const oldKeysOf = (example: string): string[] => [
  OLD_EDITS + example,
  ...(example === OWN_PLAYGROUND ? [OLD_PROJECTS] : []),
];

/** The marked examples whose ids begin with `start`. */
export const listMarked = (start = ''): string[] =>
  [MARK, OLD_EDITS].flatMap((prefix) => listKeys(prefix + start).map((key) => key.slice(prefix.length)));

export function mayHaveVersions(example: string): boolean {
  if ([MARK + example, ...oldKeysOf(example)].some((key) => readItem(key) !== undefined)) return true;
  if (readItem(MARK + example, 'sessionStorage') !== undefined) return true;
  // Where no mark can be written, its absence says nothing.
  const canMark = writeItem('probe', MARK + example.padEnd(200)) === 'saved';
  writeItem('probe', undefined);
  return !canMark;
}
