import type { Files } from '../program';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** At least one file, and nothing but text. */
export const isFiles = (value: unknown): value is Files =>
  isRecord(value) &&
  Object.keys(value).length > 0 &&
  Object.values(value).every((text) => typeof text === 'string');

export const sameFiles = (a: Files, b: Files): boolean =>
  Object.keys(a).length === Object.keys(b).length && Object.keys(a).every((path) => a[path] === b[path]);

export const extensionOf = (path: string): string => /\.([^./]+)$/.exec(path)?.[1] ?? '';

/** A short name for the contents (32-bit FNV-1a), whatever the order of the files. Saved edits depend on it. */
export function fingerprint(files: Files): string {
  const text = JSON.stringify(Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1)));
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}
