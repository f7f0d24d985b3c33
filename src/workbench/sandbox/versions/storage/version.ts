import * as v from 'valibot';
import { isRecord } from '../../../../protocol/files/files';
import type { Files } from '../../../../protocol/program';
import { ChangesSchema } from './changes';

export const FORMAT = 2;
/** How the ids of versions that were copied from format 1 begin. */
export const FROM_FORMAT_ONE = 'v1-';

const CauseSchema = v.object({
  kind: v.picklist([
    'reset',
    'solution',
    'template',
    'import',
    'link',
    'delete',
    'rename',
    'restore',
    'start-over',
    // A project from format 1's list of earlier work, which gave no cause.
    'earlier',
  ]),
  /** The file that was deleted or renamed. */
  path: v.optional(v.string()),
});
export type Cause = v.InferOutput<typeof CauseSchema>;

const VersionSchema = v.object({
  format: v.literal(FORMAT),
  example: v.string(),
  id: v.string(),
  /** In milliseconds since 1970, and higher at each save. Not positive when it is not known. */
  time: v.pipe(v.number(), v.maxValue(8.64e15)),
  /** New at each edit and passed on to copies, so versions with the same stamp hold the same files. */
  stamp: v.string(),
  /** What replaced these files. Without one, they are as a tab left them. */
  cause: v.optional(CauseSchema),
  /** Set while the files hold none of the reader's work: what put them there. */
  given: v.optional(v.string()),
  /** The id of the version that "Back to my code" leads to. */
  attempt: v.optional(v.string()),
  fromSolution: v.optional(v.boolean()),
  /** The fingerprint of the example's own files when the edits began. */
  base: v.optional(v.string()),
  /** The file that was edited last, and the line. */
  preview: v.object({ path: v.string(), line: v.string() }),
  title: v.optional(v.string()),
  /** The path of the page that the example was on. */
  page: v.optional(v.string()),
  kind: v.optional(v.picklist(['project', 'snippet', 'snippet-no-inline'])),
  address: v.optional(v.string()),
  /** Absent: `dva-3`. */
  stack: v.optional(v.string()),
  /** The stored files that `changes` apply to. Without one, they apply to no files. */
  snapshot: v.optional(v.object({ id: v.string(), bytes: v.number() })),
  /** Absent when the version stands for the example's own files, whatever those are by now. */
  changes: v.optional(ChangesSchema),
});
export type Version = v.InferOutput<typeof VersionSchema>;
/** All of a version but its files. */
export type Details = Omit<Version, 'snapshot' | 'changes'>;

/** A large set of files. It is stored once and never changed, and many versions can refer to it. */
export interface Snapshot {
  id: string;
  bytes: number;
  files: Files;
}

/** A version with its files in hand. */
export interface Opened {
  details: Details;
  /** Absent for the example's own files. */
  files?: Files;
  snapshot?: Snapshot;
}

/** A record that is left exactly as it was found. */
export interface Unreadable {
  reason: 'damaged' | 'newer';
  text: string;
}

export interface Found {
  versions: Version[];
  unreadable: Unreadable[];
}

export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (number) => number.toString(36)).join('');

export const bytesOf = (texts: string[]): number => new Blob(texts).size;

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export function parseVersions(records: unknown[]): Found {
  const found: Found = { versions: [], unreadable: [] };
  for (const record of records) {
    if (v.is(VersionSchema, record)) found.versions.push(record);
    else {
      const isNewer = isRecord(record) && Number(record.format) > FORMAT;
      const text = typeof record === 'string' ? record : JSON.stringify(record);
      found.unreadable.push({ reason: isNewer ? 'newer' : 'damaged', text });
    }
  }
  return found;
}

/** The latest state of each, newest first. Of two with the same id and time, the first counts. */
export function newestFirst<Item extends Details>(versions: Item[]): Item[] {
  const seen = new Set<string>();
  return [...versions].sort((a, b) => b.time - a.time).filter(({ id }) => !seen.has(id) && seen.add(id));
}

/** The versions that hold the reader's work, with one for each set of copies: one that has a cause, if any does. */
export function distinctWork<Item extends Details>(versions: Item[]): Item[] {
  const byStamp = new Map<string, Item>();
  for (const version of versions) {
    const known = byStamp.get(version.stamp);
    if (!version.given && (!known || (version.cause && !known.cause))) byStamp.set(version.stamp, version);
  }
  return newestFirst([...byStamp.values()]);
}

/** The version that a tab opens: its own, unless the reader has started over since; otherwise the newest. */
export function versionToOpen(versions: Version[], ownId?: string): Version | undefined {
  const own = versions.find(({ id }) => id === ownId);
  if (own && !versions.some(({ given, time }) => given === 'start-over' && time > own.time)) return own;
  return versions.find(({ cause }) => cause?.kind !== 'earlier');
}

/** Where "Back to my code" leads once this version is replaced. Edits to a solution do not hide the attempt. */
export const wayBack = ({ id, given, attempt, fromSolution }: Details): string | undefined =>
  given || (fromSolution && attempt) ? attempt : id;
