import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** The plainest of hosts: files from a folder, with no rewriting and no compression. It can be stopped. */
export class StaticHost {
  url = '';
  /** Relative to the site; one that is outside the site starts with a slash. */
  readonly requests: string[] = [];
  /** Sees each request first. It returns true for one that it has dealt with. */
  intercept?: (file: string, response: ServerResponse) => unknown;
  private readonly server = createServer((request, response) => void this.respond(request, response));

  constructor(
    public folder: string,
    private readonly baseUrl: string,
  ) {}

  /** After a stop, this is on the same port. */
  async start(): Promise<void> {
    await once(this.server.listen(this.url ? Number(new URL(this.url).port) : 0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}${this.baseUrl}`;
  }

  async stop(): Promise<void> {
    if (!this.server.listening) return;
    const closed = once(this.server.close(), 'close');
    this.server.closeAllConnections();
    await closed;
  }

  private async respond({ url = '' }: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname } = new URL(url, this.url);
    const isInside = pathname.startsWith(this.baseUrl);
    const address = isInside ? pathname.slice(this.baseUrl.length) : pathname;
    this.requests.push(address);
    if (this.intercept?.(address, response)) return;
    const read = (file: string) => readFile(path.join(this.folder, file)).catch(() => undefined);
    const file = pathname.endsWith('/') ? `${address}index.html` : address;
    const body = isInside ? await read(file) : undefined;
    // With nothing in the browser's own cache, whatever works after a stop comes from the saved copy.
    response.setHeader('cache-control', 'no-store');
    response.setHeader(
      'content-type',
      TYPES[body ? path.extname(file) : '.html'] ?? 'application/octet-stream',
    );
    response.writeHead(body ? 200 : 404).end(body ?? (await read('404.html')));
  }
}
