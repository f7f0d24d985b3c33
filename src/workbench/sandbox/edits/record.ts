import type { Files } from '../../../protocol/program';
import { checkLimits } from '../../../protocol/files/checkLimits';
import { isFiles, isRecord } from '../../../protocol/files/files';

/** One tab's edits to one example. */
export interface Draft {
  /** New at each save, so that a tab replaces only the draft that it has itself seen. */
  stamp: string;
  /** The fingerprint of the example's own files when the edits began. */
  base: string;
  files: Files;
}

export type Unreadable = 'damaged' | 'newer';

const VERSION = 1;

export const editsKey = (exampleId: string): string => `edits:${exampleId}`;

const isDraft = (value: unknown): value is Draft =>
  isRecord(value) &&
  typeof value.stamp === 'string' &&
  typeof value.base === 'string' &&
  isFiles(value.files) &&
  !checkLimits(value.files);

/** The drafts in a stored record, the one to open first. */
export function parseRecord(text: string | undefined): Draft[] | Unreadable {
  if (text === undefined) return [];
  let record: unknown;
  try {
    record = JSON.parse(text);
  } catch {
    return 'damaged';
  }
  if (!isRecord(record)) return 'damaged';
  const { version, drafts } = record;
  if (typeof version === 'number' && version > VERSION) return 'newer';
  return version === VERSION && Array.isArray(drafts) && drafts.every(isDraft) ? drafts : 'damaged';
}

export const formatRecord = (drafts: Draft[]): string | undefined =>
  drafts.length > 0 ? JSON.stringify({ version: VERSION, drafts }) : undefined;
