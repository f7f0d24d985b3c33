import type { Page } from '@playwright/test';
import { BareFrame } from '../../support/bareFrame';
import { test as base } from '../../support/frameTest';
import { openFirefox } from './firefox';
import type { Tab } from './Tab';
import { openWebKit } from './webkit';

export { expect } from '@playwright/test';

const ENGINES = { firefox: openFirefox, webkit: openWebKit };

/** Opens the bare page, and keeps fetching its events until told to stop: WebDriver has no way to push them. */
async function openBareFrame(tab: Tab, url: string): Promise<{ frame: BareFrame; stop(): Promise<void> }> {
  await tab.goto(url);
  await tab.evaluate(() => {
    window.batches = [];
    window.onRunEvents = (_id, runId, events) => window.batches.push([runId, events]);
    window.addRunner('frame');
  });
  const page = { evaluate: tab.evaluate, frameLocator: () => undefined };
  const frame = new BareFrame(page as unknown as Page, 'frame');
  let isOpen = true;
  const fetching = (async () => {
    while (isOpen) {
      const batches = await tab.evaluate(
        () => new Promise((resolve) => setTimeout(() => resolve(window.batches.splice(0)), 30)),
      );
      for (const [runId, events] of batches) frame.receive(runId, JSON.parse(events));
    }
  })();
  return { frame, stop: () => ((isOpen = false), fetching) };
}

/** Playwright's `test` with `tab`, the browser that the project is named for, and `frame`, a bare frame in it. */
export const test = base.extend<{ bare: BareFrame }, { tab: Tab }>({
  tab: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find a fixture's needs
    async ({}, use, { project }) => {
      const tab = await ENGINES[project.name]();
      await use(tab);
      await tab.close();
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  bare: async ({ tab, bareUrl }, use) => {
    const { frame, stop } = await openBareFrame(tab, bareUrl);
    await use(frame);
    await stop();
  },
});
