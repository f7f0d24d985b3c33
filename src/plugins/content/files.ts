import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Files } from '../../protocol/program';
import { AuthorError } from './AuthorError';

/** UTF-8 text, the same whatever line ends and byte-order mark the editor saved. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    throw new AuthorError(file, 'This is not UTF-8 text.');
  }
}

function walk(dir: string): string[] {
  if (!existsSync(dir)) return [];
  return readdirSync(dir, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) =>
      entry.isDirectory()
        ? walk(path.join(dir, entry.name)).map((file) => `${entry.name}/${file}`)
        : [entry.name],
    )
    .sort();
}

/** What a folder holds. Hidden files do not count, nor do the empty folders that git leaves behind. */
export function listFolder(dir: string): { files: string[]; folders: string[] } {
  const all = walk(dir);
  const nested = all.filter((file) => file.includes('/'));
  return {
    files: all.filter((file) => !file.includes('/')),
    folders: [...new Set(nested.map((file) => file.slice(0, file.indexOf('/'))))],
  };
}

/** Every file under a folder; none if the folder is not there. */
export const readFiles = (dir: string): Files =>
  Object.fromEntries(walk(dir).map((file) => [file, readText(path.join(dir, file))]));
