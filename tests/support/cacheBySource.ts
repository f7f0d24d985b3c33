import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const ROOT = path.join(__dirname, '../..');

const filesUnder = (source: string): string[] =>
  statSync(source).isDirectory()
    ? readdirSync(source).flatMap((name) => filesUnder(path.join(source, name)))
    : [source];

/** A result kept as JSON until a file in `sources` (files and folders) changes. */
export function cacheBySource<Result>(
  name: string,
  sources: string[],
): { kept?: Result; keep(result: Result): Result } {
  const hash = createHash('sha256');
  for (const file of sources.flatMap((source) => filesUnder(path.join(ROOT, source))))
    hash.update(file).update(readFileSync(file));
  const key = hash.digest('hex');
  const cache = path.join(ROOT, 'node_modules/.cache', `${name}.json`);

  function keep(result: Result): Result {
    mkdirSync(path.dirname(cache), { recursive: true });
    // Test workers start together, and one must not read what another has half written.
    writeFileSync(`${cache}.${process.pid}`, JSON.stringify({ key, result }));
    renameSync(`${cache}.${process.pid}`, cache);
    return result;
  }

  try {
    const saved = JSON.parse(readFileSync(cache, 'utf8')) as { key: string; result: Result };
    if (saved.key === key) return { kept: saved.result, keep };
  } catch {
    // Nothing has been kept yet.
  }
  return { keep };
}
