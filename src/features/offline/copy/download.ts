import type { SiteFile, SiteManifest } from '../../../protocol/site/manifest';
import { fetchVerified } from './fetchVerified';
import type { Shelf } from './Shelf';

/** Fewer than the six connections that a browser gives a host, so that the reader can go on reading. */
const AT_ONCE = 4;

export const totalOf = (files: SiteFile[], size: 'bytes' | 'gzipBytes'): number =>
  files.reduce((sum, file) => sum + file[size], 0);

/** Puts on the shelf what it lacks of a build. After a fault, what has arrived stays for the next attempt. */
export async function download(
  shelf: Shelf,
  manifest: SiteManifest,
  signal: AbortSignal,
  onProgress: (percent: number) => void,
): Promise<void> {
  const queue = await shelf.missing(manifest);
  const total = totalOf(queue, 'bytes');
  let received = 0;
  const onBytes = (count: number): void => {
    received += count;
    onProgress(Math.min(100, Math.floor((100 * received) / total)));
  };

  const faults: unknown[] = [];
  async function work(): Promise<void> {
    for (let file = queue.pop(); file && faults.length === 0; file = queue.pop()) {
      await shelf.put(file, await fetchVerified(shelf.site, manifest, file, { signal, onBytes }));
    }
  }
  // Every worker ends before this does, so nothing is written after the caller has tidied up.
  await Promise.all(Array.from({ length: AT_ONCE }, () => work().catch((fault) => faults.push(fault))));
  if (faults.length > 0) throw faults[0];
}
