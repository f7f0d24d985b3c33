import { FROM_HOST_HEADER, isPage, type SiteFile, type SiteManifest } from '../../../protocol/site/manifest';
import { SaveFault } from './SaveFault';

/** A slow download may take as long as it needs, but one that has gone silent is given up. */
export const SILENCE_MS = 30_000;

/** These describe the transfer, and not the bytes that are kept. */
const TRANSFER_HEADERS = ['content-encoding', 'content-length', 'transfer-encoding', 'vary'];

interface Transfer {
  signal: AbortSignal;
  onBytes(count: number): void;
}

async function receive(url: string, { signal, onBytes }: Transfer): Promise<[Response, Blob]> {
  const request = new AbortController();
  const abort = (): void => request.abort();
  let silence = setTimeout(abort, SILENCE_MS);
  signal.addEventListener('abort', abort);
  try {
    signal.throwIfAborted();
    const headers = { [FROM_HOST_HEADER]: '1' };
    const response = await fetch(url, { cache: 'no-store', headers, signal: request.signal });
    const reader = response.body?.getReader();
    const parts: BlobPart[] = [];
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      clearTimeout(silence);
      silence = setTimeout(abort, SILENCE_MS);
      parts.push(part.value);
      onBytes(part.value.length);
    }
    return [response, new Blob(parts)];
  } catch {
    throw new SaveFault('connection');
  } finally {
    clearTimeout(silence);
    signal.removeEventListener('abort', abort);
  }
}

async function belongs(body: Blob, file: SiteFile, { entry }: SiteManifest): Promise<boolean> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', await body.arrayBuffer()));
  if (Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('') === file.sha256) return true;
  // Some hosts add to each page, or minify it. It is still of this build if it names this build's scripts.
  const html = isPage(file.path) ? await body.text() : '';
  return entry.every((path) => html.includes(path));
}

/** One file from the host, if it is the one that the manifest lists. */
export async function fetchVerified(
  site: string,
  manifest: SiteManifest,
  file: SiteFile,
  transfer: Transfer,
): Promise<Response> {
  const [response, body] = await receive(site + file.path, transfer);
  if (!response.ok && file.path !== '404.html') {
    throw new SaveFault('missing', `${file.path || 'index.html'}, HTTP ${response.status}`);
  }
  if (!(await belongs(body, file, manifest))) throw new SaveFault('changed', file.path || 'index.html');
  const headers = new Headers(response.headers);
  TRANSFER_HEADERS.forEach((name) => headers.delete(name));
  return new Response(body, { headers });
}
