import type { Files } from '../../../protocol/program';
import { checkLimits } from '../../../protocol/files/checkLimits';
import { isFiles, isRecord, sameFiles } from '../../../protocol/files/files';
import { readItem, writeItem } from '../../../kit/storage';

/** A project as it was just before something replaced it. `time` is in milliseconds since 1970. */
export interface EarlierWork {
  time: number;
  files: Files;
}

export const EARLIER_WORK_KEY = 'playground-earlier';
const VERSION = 1;
const MOST_KEPT = 10;
/** Browsers give a site about five million characters, and the edits being typed matter more. */
const MOST_STORED_CHARACTERS = 1_500_000;

const isWork = (value: unknown): value is EarlierWork =>
  isRecord(value) && typeof value.time === 'number' && isFiles(value.files) && !checkLimits(value.files);

/** Newest first. Gives `undefined` for a record of another version, which is then left alone. */
export function parseEarlierWork(text = ''): EarlierWork[] | undefined {
  try {
    const { version, projects } = JSON.parse(text);
    return version === VERSION ? (projects as unknown[]).filter(isWork) : undefined;
  } catch {
    return [];
  }
}

// What storage could not take lasts until the page is closed.
let unstored: EarlierWork[] = [];

export const listEarlierWork = (): EarlierWork[] =>
  [...unstored, ...(parseEarlierWork(readItem(EARLIER_WORK_KEY)) ?? [])].sort((a, b) => b.time - a.time);

export function keepEarlierWork(files: Files): void {
  const others = listEarlierWork().filter((work) => !sameFiles(work.files, files));
  const all = [{ time: Date.now(), files }, ...others].slice(0, MOST_KEPT);

  let room = MOST_STORED_CHARACTERS;
  const projects = all.filter((work) => {
    const size = JSON.stringify(work).length;
    if (size > room) return false;
    room -= size;
    return true;
  });
  const mayWrite = parseEarlierWork(readItem(EARLIER_WORK_KEY)) !== undefined;
  const isStored =
    mayWrite && writeItem(EARLIER_WORK_KEY, JSON.stringify({ version: VERSION, projects })) === 'saved';
  unstored = isStored
    ? all.filter((work) => !projects.includes(work))
    : all.slice(0, 1).concat(unstored).slice(0, MOST_KEPT);
}
