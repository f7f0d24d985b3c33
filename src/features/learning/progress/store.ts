import { listKeys, readItem, watchItem, writeItem } from '../../../kit/storage';
import { byKind, FACT_KINDS, replaces, type FactKind, type Progress } from './progress';

// Each fact is an item of its own, so two tabs never write over each other's.
const PREFIX = 'progress:v1:';
const PATH_KEY = `${PREFIX}path`;
/** Rewritten after every change, so that other tabs have one item to watch. */
const CHANGED_KEY = `${PREFIX}changed`;

/** What storage refused. It lasts until the page is closed. */
const unsaved = new Map<string, string | undefined>();
const listeners = new Set<() => void>();
let current: Progress | undefined;

const read = (key: string): string | undefined => (unsaved.has(key) ? unsaved.get(key) : readItem(key));
const keysUnder = (start: string): string[] =>
  [...new Set([...listKeys(start), ...unsaved.keys()])].filter((key) => key.startsWith(start));

function write(key: string, text: string | undefined): void {
  if (writeItem(key, text) === 'saved') unsaved.delete(key);
  else unsaved.set(key, text);
}

function refresh(): void {
  current = undefined;
  listeners.forEach((listener) => listener());
}

function announce(): void {
  writeItem(CHANGED_KEY, String(Math.random()));
  refresh();
}

function readTime(key: string): string | undefined {
  const time = read(key);
  return time === undefined || Number.isNaN(Date.parse(time)) ? undefined : time;
}

function readFacts(kind: FactKind): Map<string, string> {
  const start = `${PREFIX}${kind}:`;
  const facts = new Map<string, string>();
  for (const key of keysUnder(start)) {
    const time = readTime(key);
    if (time) facts.set(key.slice(start.length), time);
  }
  return facts;
}

function record(kind: FactKind, id: string, time: string): void {
  const key = `${PREFIX}${kind}:${id}`;
  if (replaces(kind, time, readTime(key))) write(key, time);
}

function mark(kind: FactKind, id: string): void {
  record(kind, id, new Date().toISOString());
  announce();
}

export const markOpened = (lessonId: string): void => mark('opened', lessonId);
export const markStarted = (lessonId: string): void => mark('started', lessonId);
export const markExercisePassed = (exerciseId: string): void => mark('passed', exerciseId);
export const markSolutionSeen = (exerciseId: string): void => mark('solutionSeen', exerciseId);
export const markSolutionUsed = (exerciseId: string): void => mark('solutionUsed', exerciseId);
/** Completes a lesson that has no exercise to pass, or makes an exercise that was added later count. */
export const markRead = (id: string): void => mark('read', id);

export function choosePath(pathId: string | undefined): void {
  write(PATH_KEY, pathId);
  announce();
}

/** Adds to what is known and removes nothing. The path is taken only if none is chosen here. */
export function mergeProgress(other: Progress): void {
  for (const kind of FACT_KINDS) other[kind].forEach((time, id) => record(kind, id, time));
  if (other.path !== undefined && read(PATH_KEY) === undefined) write(PATH_KEY, other.path);
  announce();
}

export function clearProgress(): void {
  keysUnder(PREFIX).forEach((key) => write(key, undefined));
  announce();
}

export const getProgress = (): Progress => (current ??= { ...byKind(readFacts), path: read(PATH_KEY) });

/** False when some progress will be lost as the page closes, because storage is blocked or full. */
export const isProgressKept = (): boolean => [...unsaved.values()].every((text) => text === undefined);

export function subscribeToProgress(listener: () => void): () => void {
  // Nobody was watching the other tabs until now.
  if (listeners.size === 0) current = undefined;
  listeners.add(listener);
  const stopWatching = watchItem(CHANGED_KEY, () => {
    current = undefined;
    listener();
  });
  return () => {
    listeners.delete(listener);
    stopWatching();
  };
}
