import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { openSite } from '../../../bin/server/site.mjs';
import { WHOLE_FOLDER } from '../../support/processes';
import { BUILD, writeNextBuild } from './builds';
import { StaticHost } from './StaticHost';

export async function withFolder(use: (folder: string) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(path.join(tmpdir(), 'delivery-'));
  await use(folder).finally(() => rm(folder, WHOLE_FOLDER));
}

/* eslint-disable no-empty-pattern -- Playwright reads the pattern to find a fixture's needs */
/** Each test has a host of its own, which relative addresses lead to. */
export const test = base.extend<{ build: string; host: StaticHost }, { nextBuild: string }>({
  build: ({}, use) => use(BUILD),
  host: async ({ build }, use) => {
    const host = new StaticHost(build, openSite(build).baseUrl);
    await host.start();
    await use(host);
    await host.stop();
  },
  baseURL: ({ host }, use) => use(host.url),
  nextBuild: [
    ({}, use) => withFolder((folder) => writeNextBuild(folder).then(() => use(folder))),
    { scope: 'worker' },
  ],
});

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true });

export const cardOf = (page: Page): Locator => page.getByRole('dialog', { name: 'Offline copy' });

export const expectSaved = (page: Page): Promise<void> =>
  expect(button(page, 'Saved for offline')).toBeVisible({ timeout: 45_000 });

export async function saveForOffline(page: Page): Promise<void> {
  await button(page, 'Save for offline').click();
  await expectSaved(page);
  await button(cardOf(page), 'Close').click();
}

/** What the site has put in the browser for offline use. */
export const footprintOf = (page: Page): Promise<{ workers: number; caches: number }> =>
  page.evaluate(async () => ({
    workers: (await navigator.serviceWorker.getRegistrations()).length,
    caches: (await caches.keys()).length,
  }));
