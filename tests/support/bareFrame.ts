import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { FrameLocator, Page } from '@playwright/test';
import { build } from 'esbuild';
import { buildFrameAssets } from '../../src/plugins/bundling/frameAssets';
import type { Command, EventOf, RunEvent, RunOptions } from '../../src/protocol/messages';
import type { Files, Program } from '../../src/protocol/program';
import type { Runner } from '../../src/workbench/host/Runner';
import { cacheBySource } from './cacheBySource';

/** What barePage.ts puts on its window. */
declare const window: { runners: Record<string, Runner>; addRunner(id: string): void };

async function bundlePage(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ['tests/support/barePage.ts'],
    bundle: true,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

const SOURCES = [
  'package-lock.json',
  'src/plugins/bundling',
  'src/protocol',
  'src/analysis',
  'src/kit',
  'src/runtime',
  'src/workbench/host',
  'tests/support',
];

async function bundleAll(): Promise<[string, string][]> {
  const [{ manifest, files }, script] = await Promise.all([buildFrameAssets(process.cwd()), bundlePage()]);
  return [...files, ['page.js', `window.manifest = ${JSON.stringify(manifest)};${script}`]];
}

/** Serves the real runtime and libraries, straight from the source, with an empty page in place of the site. */
export async function serveBarePage(): Promise<{ url: string; close(): void }> {
  const { kept, keep } = cacheBySource<[string, string][]>('bare-page', SOURCES);
  const files = new Map(kept ?? keep(await bundleAll()));
  const server = createServer(({ url = '' }, response) => {
    const source = files.get(url.slice(1));
    response.setHeader('content-type', `text/${source ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(source ?? '<!doctype html><body style="margin: 0"><script src="/page.js"></script>');
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}/`, close: () => void server.close().closeAllConnections() };
}

export const rowText = ({ values }: EventOf<'console'>): string => values.map(({ text }) => text).join(' ');

/** One warm frame, driven from Node. */
export class BareFrame {
  /** The events of the latest run, so far. */
  events: RunEvent[] = [];
  readonly preview: FrameLocator;
  private earlierRun = 0;
  private lastSeenRun = 0;
  private readonly listeners = new Set<(events: RunEvent[]) => void>();
  private readonly waiters = new Set<() => void>();

  constructor(
    readonly page: Page,
    readonly id: string,
  ) {
    this.preview = page.frameLocator(`#${id} iframe`);
  }

  /** Starts a run. A string is an `index.js`. */
  async start(code: string | Files | Program, options: RunOptions = {}): Promise<void> {
    const files = typeof code === 'string' ? { 'index.js': code } : code;
    const program = typeof files.files === 'object' ? files : { kind: 'project', files };
    this.earlierRun = this.lastSeenRun;
    this.events = [];
    await this.page.evaluate(([id, ...args]) => window.runners[id]?.run(...args), [
      this.id,
      program as Program,
      options,
    ] as const);
  }

  /** Starts a run and waits until it is ready or has a problem. */
  async run(code: string | Files | Program, options?: RunOptions): Promise<void> {
    await this.start(code, options);
    await this.until(() => this.all('ready').length + this.all('problem').length > 0);
  }

  send(command: Command): Promise<void> {
    return this.page.evaluate(([id, sent]) => window.runners[id]?.send(sent), [this.id, command] as const);
  }

  subscribe(listener: (events: RunEvent[]) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  all<Type extends RunEvent['type']>(type: Type): EventOf<Type>[] {
    return this.events.filter((event): event is EventOf<Type> => event.type === type);
  }

  /** The console's rows at the given levels, as text. */
  rows(levels = ['log', 'info', 'warn', 'error']): string[] {
    return this.all('console')
      .filter(({ level }) => levels.includes(level))
      .map(rowText);
  }

  /** Waits until the condition holds, trying it after each batch of events. */
  until(condition: () => unknown, timeout = 20_000): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.waiters.delete(retry);
        const seen = JSON.stringify({ rows: this.rows().slice(-20), problems: this.all('problem') }, null, 1);
        reject(new Error(`Timed out waiting for ${condition}\n${seen}`));
      }, timeout);
      const retry = (): void => {
        if (!condition()) return;
        clearTimeout(timer);
        this.waiters.delete(retry);
        resolve();
      };
      this.waiters.add(retry);
      retry();
    });
  }

  receive(runId: number, events: RunEvent[]): void {
    if (runId <= this.earlierRun) return;
    if (runId !== this.lastSeenRun) this.events = [];
    this.lastSeenRun = runId;
    this.events = this.events.concat(events);
    for (const listener of [...this.listeners]) listener(events);
    for (const retry of [...this.waiters]) retry();
  }
}

/** Opens the bare page with some frames. Six fit the default window; more would be out of view and slowed. */
export async function openBareFrames(page: Page, url: string, count = 1): Promise<BareFrame[]> {
  const frames = Array.from({ length: count }, (_, index) => new BareFrame(page, `frame${index}`));
  await page.exposeFunction('onRunEvents', (id: string, runId: number, events: string) =>
    frames.find((frame) => frame.id === id)?.receive(runId, JSON.parse(events)),
  );
  await page.goto(url);
  await page.evaluate(
    (ids) => ids.forEach((id) => window.addRunner(id)),
    frames.map(({ id }) => id),
  );
  return frames;
}
