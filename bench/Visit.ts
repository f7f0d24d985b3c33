import { EventEmitter, once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from '@playwright/test';
import { MARK } from './sites/programs';

type Moment = 'navigation' | 'key' | 'typed' | 'run' | 'painted';

/** A tab with an empty cache and empty storage, which knows when things happened in it. */
export class Visit {
  /** The latest of each, in milliseconds. */
  readonly moments: Record<Moment, number> = {
    navigation: NaN,
    key: NaN,
    typed: NaN,
    run: NaN,
    painted: NaN,
  };
  private readonly events = new EventEmitter();

  private constructor(readonly page: Page) {}

  static async open(browser: Browser): Promise<Visit> {
    const visit = new Visit(await browser.newPage({ viewport: { width: 1280, height: 900 } }));
    await visit.page.exposeFunction('benchMoment', (name: Moment, time: number) => {
      visit.moments[name] = time;
      visit.events.emit(name);
    });
    await visit.page.addInitScript({ path: path.join(__dirname, 'probe.js') });
    return visit;
  }

  /** Does something, and waits until a new result has been painted. */
  async untilPainted(act: () => Promise<unknown>): Promise<void> {
    await Promise.all([once(this.events, 'painted', { signal: AbortSignal.timeout(60_000) }), act()]);
  }

  /** Milliseconds from the start of the navigation to the first result. */
  async load(url: string): Promise<number> {
    await this.untilPainted(() => this.page.goto(url, { waitUntil: 'commit' }));
    return this.moments.painted - this.moments.navigation;
  }

  async placeCaret(): Promise<void> {
    await this.page.locator('.cm-line, [contenteditable] .token-line').filter({ hasText: MARK }).click();
    await this.page.keyboard.press('End');
  }

  /** Adds a digit or takes it away again. The baseline starts its run at the key. */
  async edit(turn: number): Promise<{ pause: number; rerun: number }> {
    await this.untilPainted(() => this.page.keyboard.press(turn % 2 === 0 ? '2' : 'Backspace'));
    // The next key must not meet the tail of this run.
    await sleep(40);
    const { key, run, painted } = this.moments;
    const start = run > key ? run : key;
    return { pause: start - key, rerun: painted - start };
  }

  /** Milliseconds from a key in the editor to the next paint. */
  async answerKey(): Promise<number> {
    await Promise.all([once(this.events, 'typed'), this.page.locator('.cm-content').press('Space')]);
    return this.moments.typed - this.moments.key;
  }

  /** Goes down the page a screen at a time, waiting for the sandboxes in view. Gives the most frames seen. */
  async scrollThrough(): Promise<number> {
    let mostFrames = 0;
    do {
      await this.page.waitForFunction(() =>
        [...document.querySelectorAll<HTMLElement>('[data-sandbox]')].every((sandbox) => {
          const { top, bottom } = sandbox.getBoundingClientRect();
          return bottom <= 0 || top >= innerHeight || /ready|error/.test(sandbox.dataset.status ?? '');
        }),
      );
      mostFrames = Math.max(mostFrames, await this.page.locator('iframe').count());
    } while (await this.page.evaluate(scrollOneScreen));
    return mostFrames;
  }

  /** The heaps of the page and of its frames, which share one, after collecting garbage. */
  async heapBytes(): Promise<number> {
    const context = this.page.context();
    const [frame] = this.page.mainFrame().childFrames();
    if (!frame) throw new Error('There is no frame to measure.');
    let bytes = 0;
    for (const target of [this.page, frame]) {
      const session = await context.newCDPSession(target);
      for (let pass = 0; pass < 3; pass += 1) await session.send('HeapProfiler.collectGarbage');
      const { usedSize, embedderHeapUsedSize, backingStorageSize } =
        await session.send('Runtime.getHeapUsage');
      bytes += usedSize + embedderHeapUsedSize + backingStorageSize;
      await session.detach();
    }
    return bytes;
  }

  close(): Promise<void> {
    return this.page.close();
  }
}

function scrollOneScreen(): boolean {
  const before = scrollY;
  scrollBy({ top: innerHeight - 100, behavior: 'instant' });
  return scrollY > before;
}
