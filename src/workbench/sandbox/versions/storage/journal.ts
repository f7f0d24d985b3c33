// The database is asynchronous, and a page can be gone before it answers. So a version is first written here, in
// localStorage. An item is never rewritten, so any tab can remove one that it has copied.
import { listKeys, readItem, writeItem } from '../../../../kit/storage';
import { MARK } from './marks';
import { parseJson, type Details, type Version } from './version';

const JOURNAL = 'journal:';
/** The mark of an example that has nothing in the database yet. */
const ONLY_IN_JOURNAL = 'journal';

const keyOf = ({ example, id, time }: Details): string => `${JOURNAL}${example}|${id}|${time}`;
const keysOf = (example: string): string[] => listKeys(`${JOURNAL}${example}|`);

export const isInDatabase = (example: string): boolean =>
  (readItem(MARK + example) ?? ONLY_IN_JOURNAL) !== ONLY_IN_JOURNAL;

export function note(version: Version): boolean {
  const mark = MARK + version.example;
  const isMarked = readItem(mark) !== undefined || writeItem(mark, ONLY_IN_JOURNAL) === 'saved';
  return isMarked && writeItem(keyOf(version), JSON.stringify(version)) === 'saved';
}

export const strike = (version: Details): void => void writeItem(keyOf(version), undefined);

export const readJournal = (example: string): unknown[] =>
  keysOf(example)
    .map((key) => readItem(key))
    .filter((text) => text !== undefined)
    .map(parseJson);

export function clearJournal(example: string, isUnwanted: (record: unknown) => boolean = () => true): void {
  for (const key of keysOf(example))
    if (isUnwanted(parseJson(readItem(key) ?? ''))) writeItem(key, undefined);
}

export const listJournalled = (): string[] =>
  listKeys(JOURNAL).map((key) => key.slice(JOURNAL.length).replace(/\|[^|]*\|[^|]*$/, ''));
