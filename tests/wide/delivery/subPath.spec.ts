import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@playwright/test';
import { isHashed, isPage } from '../../../src/protocol/site/manifest';
import { watchPageFaults } from '../../support/pageFaults';
import { run } from '../../support/processes';
import { BUILD, ROOT } from './builds';
import { test as base, saveForOffline, withFolder } from './delivery';
import { useLessons, usePlayground } from './tour';

const BASE_URL = '/teams/learn-dva/';
/** Only these may keep their names from one deployment to the next. */
const SUITS_ANY_BUILD = /^(fonts\/|img\/|offline\.json$)/;

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find a fixture's needs
  build: ({}, use) =>
    withFolder(async (folder) => {
      const manifest = () => readFileSync(path.join(BUILD, 'offline.json'), 'utf8');
      const before = manifest();
      const env = { ...process.env, BASE_URL, SITE_URL: 'https://docs.example.com' };
      await run('npm', ['run', 'build', '--', '--out-dir', folder], { cwd: ROOT, env });
      expect(manifest()).toBe(before);
      await use(folder);
    }),
});
test.describe.configure({ timeout: 400_000 });

test('under a sub-path of a plain host the site works, and goes on once it is saved and the host stops', async ({
  page,
  host,
}) => {
  expect(new URL(host.url).pathname).toBe(BASE_URL);
  const faults = await watchPageFaults(page, host.url);
  await useLessons(page, host.url);
  await page.evaluate(() => localStorage.clear());
  await saveForOffline(page);
  expect(host.requests.filter((file) => file.startsWith('/'))).toEqual([]);
  await host.stop();

  const fetched = new Set<string>();
  page.on('request', (request) => {
    if (request.url().startsWith(host.url)) fetched.add(request.url().slice(host.url.length));
  });
  await useLessons(page, host.url);
  await usePlayground(page, host.url);
  expect(faults).toEqual([]);
  const unhashed = [...fetched].filter((file) => !isHashed(file) && !isPage(file));
  expect(unhashed).toContain('img/mark.svg');
  expect(unhashed.filter((file) => !SUITS_ANY_BUILD.test(file))).toEqual([]);
});
