import { test as base } from '@playwright/test';
import { openBareFrames, serveBarePage, type BareFrame } from './bareFrame';

export { expect } from '@playwright/test';

/** Playwright's `test` with `frame`: a warm bare frame that the tests of a worker share, as a reader's runs do. */
export const test = base.extend<object, { bareUrl: string; frame: BareFrame }>({
  bareUrl: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find a fixture's needs
    async ({}, use) => {
      const server = await serveBarePage();
      await use(server.url);
      server.close();
    },
    { scope: 'worker' },
  ],
  frame: [
    async ({ browser, bareUrl }, use) => {
      const page = await browser.newPage();
      const [frame] = await openBareFrames(page, bareUrl);
      await use(frame);
      await page.close();
    },
    { scope: 'worker' },
  ],
});
