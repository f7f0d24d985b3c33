import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import type { Files } from '../../protocol/program';
import { AuthorError } from './AuthorError';

export const DOCS_DIR = path.resolve(__dirname, '../../../docs');

/** UTF-8 text, the same whatever line ends and byte-order mark the editor saved. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    throw new AuthorError(file, 'This is not UTF-8 text.');
  }
}

/** The data in a YAML file. There is none if the file is missing, or holds only comments. */
export function readYaml(file: string): unknown {
  const source = existsSync(file) ? readText(file) : '';
  try {
    return parse(source) ?? undefined;
  } catch (error) {
    throw new AuthorError(
      file,
      `This is not valid YAML. A value that holds ": " needs quotes.\n${(error as Error).message}`,
    );
  }
}

/** The paths of the files under a folder, relative to it. */
export function listFiles(dir: string): string[] {
  if (!existsSync(dir)) return [];
  return readdirSync(dir, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) =>
      entry.isDirectory()
        ? listFiles(path.join(dir, entry.name)).map((file) => `${entry.name}/${file}`)
        : [entry.name],
    )
    .sort();
}

/** What a folder holds. Hidden files do not count, nor do the empty folders that git leaves behind. */
export function listFolder(dir: string): { files: string[]; folders: string[] } {
  const all = listFiles(dir);
  const nested = all.filter((file) => file.includes('/'));
  return {
    files: all.filter((file) => !file.includes('/')),
    folders: [...new Set(nested.map((file) => file.slice(0, file.indexOf('/'))))],
  };
}

/** Every file under a folder; none if the folder is not there. */
export const readFiles = (dir: string): Files =>
  Object.fromEntries(listFiles(dir).map((file) => [file, readText(path.join(dir, file))]));
