import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { writeManifest } from '../../../src/plugins/bundling/offline/writeManifest';

export const ROOT = path.join(__dirname, '../../..');
export const BUILD = path.join(ROOT, 'build');

export const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(path.join(folder, file)).isFile())
    .map((file) => file.replaceAll(path.sep, '/'));

export const OLD_WORDS = 'is independent of the dva project';
export const NEW_WORDS = 'is still independent of the dva project';

/**
 * The next deployment, made from the built site in a moment: the footer has other words, and every hashed file
 * has another name, except TypeScript's worker.
 */
export async function writeNextBuild(folder: string): Promise<void> {
  const files = filesIn(BUILD);
  const hashes = new Set(
    files
      .filter((file) => !file.startsWith('types/worker'))
      .map((file) => /\.([0-9a-f]{8,})\.\w+$/.exec(file)?.[1]),
  );
  const rewrite = (text: string): string =>
    text
      .replace(/\b[0-9a-f]{8,}\b/g, (word) => (hashes.has(word) ? `${word}ff` : word))
      .replaceAll(OLD_WORDS, NEW_WORDS);
  for (const file of files) {
    const target = path.join(folder, rewrite(file));
    mkdirSync(path.dirname(target), { recursive: true });
    // Latin-1 gives back the very bytes that it read.
    writeFileSync(target, rewrite(readFileSync(path.join(BUILD, file), 'latin1')), 'latin1');
  }
  await writeManifest(folder);
}
