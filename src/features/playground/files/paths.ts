import type { Files } from '../../../protocol/program';
import { extensionOf } from '../../../protocol/files/files';
import { lowerExtension } from '../import/lowerExtensions';
import { isValidPath } from '../../../protocol/files/isValidPath';

export type PathFault = 'invalid' | 'taken' | 'folder' | 'second-entry';

const ENTRY = /^((?:src\/)?index)\.[jt]sx?$/;

/** The path that typed text stands for. A name with no extension gets `extension`. */
export function readPath(typed: string, extension = 'js'): string {
  const path = lowerExtension(typed.trim())
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '');
  return path === '' || /[./]$/.test(path) || extensionOf(path) ? path : `${path}.${extension}`;
}

/** Whether two paths are both the entry, as index.js and index.tsx are. Only one of them would run. */
export const areRivalEntries = (a: string, b: string): boolean =>
  ENTRY.test(a) && ENTRY.exec(a)?.[1] === ENTRY.exec(b)?.[1];

/** Case does not tell files apart on Windows or macOS, where a download may be unpacked. */
export function findPathFault(path: string, others: string[]): PathFault | undefined {
  if (!isValidPath(path) || /[<>"|?*]|\.$/.test(path)) return 'invalid';
  const wanted = path.toLowerCase();
  const taken = others.map((other) => other.toLowerCase());
  if (taken.includes(wanted)) return 'taken';
  if (taken.some((other) => other.startsWith(`${wanted}/`) || wanted.startsWith(`${other}/`)))
    return 'folder';
  return others.some((other) => areRivalEntries(other, path)) ? 'second-entry' : undefined;
}

/** Keeps the file's place in the list. */
export const renameFile = (files: Files, from: string, to: string): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path === from ? to : path, text]));

export const removeFile = (files: Files, removed: string): Files =>
  Object.fromEntries(Object.entries(files).filter(([path]) => path !== removed));
