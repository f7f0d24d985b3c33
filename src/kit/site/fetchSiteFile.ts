/** A slow connection may take minutes over a file, so what counts is the time since any file last gained a byte. */
export const STALL_MS = 10_000;

/** The host took a request, or began to respond, and then sent nothing. */
export class Stalled extends Error {}

let lastProgress = 0;

async function download(url: string, signal: AbortSignal): Promise<Response> {
  const response = await fetch(url, { signal });
  // Some hosts answer a missing file with their home page.
  const isPage = response.headers.get('content-type')?.includes('html');
  if (!response.ok || isPage) throw new Error(`HTTP ${response.ok ? 404 : response.status}`);
  const reader = response.body?.getReader();
  const pieces: BlobPart[] = [];
  for (;;) {
    lastProgress = performance.now();
    const piece = await reader?.read();
    if (!piece || piece.done) return new Response(new Blob(pieces));
    pieces.push(piece.value);
  }
}

/** One of the site's own scripts or data files, whole. Anything else that a host answers is an error. */
export function fetchSiteFile(url: string): Promise<Response> {
  const controller = new AbortController();
  return new Promise((resolve, reject) => {
    const giveUpIfQuiet = (): void => {
      const left = lastProgress + STALL_MS - performance.now();
      if (left > 0) return void (timer = setTimeout(giveUpIfQuiet, left));
      reject(new Stalled(url));
      controller.abort();
    };
    let timer = setTimeout(giveUpIfQuiet, STALL_MS);
    void download(url, controller.signal)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
