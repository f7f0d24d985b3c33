import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const filesUnder = (source: string): string[] =>
  statSync(source).isDirectory()
    ? readdirSync(source).flatMap((name) => filesUnder(path.join(source, name)))
    : [source];

/** Keeps what `make` gives, as JSON, until a file in `sources` (files and folders) changes. */
export async function cacheBySource<Result>(
  name: string,
  sources: string[],
  make: () => Promise<Result>,
): Promise<Result> {
  const hash = createHash('sha256');
  for (const file of sources.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  const key = hash.digest('hex');
  const cache = path.join('node_modules/.cache', `${name}.json`);
  try {
    const kept = JSON.parse(readFileSync(cache, 'utf8')) as { key: string; result: Result };
    if (kept.key === key) return kept.result;
  } catch {
    // Nothing has been kept yet.
  }
  const result = await make();
  mkdirSync(path.dirname(cache), { recursive: true });
  // Test workers start together, and one must not read what another has half written.
  writeFileSync(`${cache}.${process.pid}`, JSON.stringify({ key, result }));
  renameSync(`${cache}.${process.pid}`, cache);
  return result;
}
