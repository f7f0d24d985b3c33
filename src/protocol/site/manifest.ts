/** Both are at the top of a build. A service worker can serve only the folder that it is in. */
export const MANIFEST_FILE = 'offline.json';
export const WORKER_FILE = 'offline-worker.js';

/** On a request that the service worker must leave to the host. */
export const FROM_HOST_HEADER = 'x-from-host';

export interface SiteFile {
  /** Its address, relative to the base URL. A page's is its folder. */
  path: string;
  sha256: string;
  bytes: number;
  /** About what it costs to download from a host that compresses. */
  gzipBytes: number;
}

/** Everything in one build. */
export interface SiteManifest {
  /** Changes when any file does. */
  version: string;
  /** The scripts and styles that every page of this build names. Their hashes cover all that loads later. */
  entry: string[];
  files: SiteFile[];
}

/** Whether the name holds a hash of the contents, so that it means the same in every build. */
export const isHashed = (path: string): boolean => /[.-][0-9a-f]{8,}\.\w+$/.test(path);

export const isPage = (path: string): boolean => /(^|\/|\.html)$/.test(path);

/** What the host has now. Rejects if it cannot be reached; `undefined` if its answer is no manifest. */
export async function fetchManifest(baseUrl: string, signal: AbortSignal): Promise<SiteManifest | undefined> {
  const response = await fetch(baseUrl + MANIFEST_FILE, { cache: 'no-cache', signal });
  const text = await response.text();
  try {
    const manifest = JSON.parse(text) as SiteManifest;
    return Array.isArray(manifest.entry) && Array.isArray(manifest.files) ? manifest : undefined;
  } catch {
    return undefined;
  }
}
