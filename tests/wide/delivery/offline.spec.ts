import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, type Page } from '@playwright/test';
import { faultsOn } from '../../browser/site/axe';
import { open } from '../../browser/site/site';
import { BUILD, filesIn } from './builds';
import { button, cardOf, expectSaved, footprintOf, test } from './delivery';

const NOTHING = { workers: 0, caches: 0 };
const LIBRARY = /^frame\/redux-form\./;

const hashesAt = (page: Page, urls: string[]): Promise<string[]> =>
  page.evaluate(async (all) => {
    const hashes = [];
    for (const url of all) {
      const digest = await crypto.subtle.digest('SHA-1', await (await fetch(url)).arrayBuffer());
      hashes.push(btoa(String.fromCharCode(...new Uint8Array(digest))));
    }
    return hashes;
  }, urls);

test('nothing is kept until asked; then every file is there with the host stopped, until it is removed', async ({
  page,
  host,
}) => {
  await open(page, 'progress/');
  expect(await footprintOf(page)).toEqual(NOTHING);
  expect(host.requests.filter((file) => file.startsWith('offline'))).toEqual([]);

  await button(page, 'Save for offline').press('Enter');
  await expectSaved(page);
  await expect(cardOf(page)).toContainText(/The copy takes \d+ MB/);
  expect(await faultsOn(page, { within: '[role=dialog]' })).toEqual([]);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Saved for offline')).toBeFocused();
  await host.stop();

  const files = filesIn(BUILD).filter((file) => !/^(offline|sitemap)\b[^/]*$/.test(file));
  const urls = files.map((file) => host.url + file.replace(/index\.html$/, ''));
  expect(await hashesAt(page, urls)).toEqual(
    files.map((file) =>
      createHash('sha1')
        .update(readFileSync(path.join(BUILD, file)))
        .digest('base64'),
    ),
  );

  await open(page, 'handbook/teams?from=mail#search');
  await expect(page).toHaveURL(`${host.url}handbook/teams/?from=mail#search`);
  expect((await page.goto('no-such-page/'))?.status()).toBe(404);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('This page is not on the map');

  await button(page, 'Saved for offline').click();
  await button(cardOf(page), 'Remove').click();
  await expect(cardOf(page)).toContainText('Remove the offline copy?');
  await button(cardOf(page), 'Keep it').click();
  expect(await page.evaluate(() => caches.keys())).not.toEqual([]);
  await button(cardOf(page), 'Remove').click();
  await button(cardOf(page), 'Remove the copy').click();
  await expect(button(page, 'Save for offline')).toBeVisible();
  expect(await footprintOf(page)).toEqual(NOTHING);
});

test('a download that breaks off, or brings a wrong file, says so and goes on from where it was', async ({
  page,
  host,
}) => {
  await open(page, 'progress/');
  host.intercept = (file, response) =>
    LIBRARY.test(file) &&
    response.writeHead(200, { 'content-length': 9999 }).write('half', () => response.destroy());
  await button(page, 'Save for offline').click();
  await expect(cardOf(page).getByRole('alert')).toContainText('The connection broke off');

  await open(page, 'progress/');
  await button(page, 'Partly saved').click();
  host.intercept = (file, response) => LIBRARY.test(file) && response.end('// of another build');
  await button(cardOf(page), 'Finish saving').click();
  await expect(cardOf(page).getByRole('alert')).toContainText(/redux-form.*not of the same version/);

  host.intercept = (file, response) => LIBRARY.test(file) && response.writeHead(503).end();
  await button(cardOf(page), 'Try again').click();
  await expect(cardOf(page).getByRole('alert')).toContainText(/redux-form.*HTTP 503/);

  // A host may add to its pages, as long as they stay this build's.
  const home = `${readFileSync(path.join(BUILD, 'index.html'))}<!-- served by a proxy -->`;
  host.intercept = (file, response) =>
    file === '' && response.setHeader('content-type', 'text/html').end(home);
  await button(cardOf(page), 'Try again').click();
  await expectSaved(page);
  expect(host.requests.filter((file) => file.startsWith('types/worker'))).toHaveLength(1);

  // A host that is broken, or never answers, is as good as none.
  for (const intercept of [
    (_, response) => response.writeHead(502).end(),
    () => true,
  ] as (typeof host.intercept)[]) {
    host.intercept = (file, response) => file === 'handbook/teams/' && intercept?.(file, response);
    await open(page, 'handbook/teams/');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Using it with a team');
  }

  // Another project on the same port is not hidden by the copy.
  host.intercept = (_, response) =>
    response.setHeader('content-type', 'text/html').end('<h1>My own app</h1>');
  await page.goto('./');
  await expect(page.getByRole('heading')).toHaveText('My own app');
});

test('on a phone a download shows its size and progress; a cancel or a full disk leaves nothing', async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await open(page, 'progress/');
  host.intercept = (file) => file.startsWith('types/');
  await page.getByRole('button', { name: 'Toggle navigation bar' }).click();
  await button(page, 'Save for offline').click();
  await expect(cardOf(page)).toContainText(/about [\d.]+ MB to download, \d+ MB on this device/);
  await expect(cardOf(page)).toBeInViewport({ ratio: 1 });
  await expect(cardOf(page).getByRole('progressbar')).toHaveAttribute('value', /^[1-9]\d?$/);
  await button(cardOf(page), 'Cancel').click();
  await expect(cardOf(page)).toContainText('No copy of the site is saved');
  await expect(cardOf(page).getByRole('alert')).toHaveCount(0);
  expect(await footprintOf(page)).toEqual(NOTHING);

  host.intercept = undefined;
  const browser = await page.context().newCDPSession(page);
  await browser.send('Storage.overrideQuotaForOrigin', { origin: new URL(host.url).origin, quotaSize: 2e6 });
  await button(cardOf(page), 'Save').click();
  await expect(cardOf(page).getByRole('alert')).toContainText(/not enough room.*needs \d+ MB/);
  await expect.poll(() => footprintOf(page)).toEqual(NOTHING);

  await browser.send('Storage.overrideQuotaForOrigin', { origin: new URL(host.url).origin });
  await button(cardOf(page), 'Try again').click();
  await expect(cardOf(page)).toContainText('works with the network off', { timeout: 45_000 });
  await host.stop();
  await open(page, 'handbook/teams/');
});

test('a browser with no service workers is told so', async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'serviceWorker'));
  await open(page, 'progress/');
  await button(page, 'Save for offline').click();
  await expect(cardOf(page).getByRole('alert')).toContainText('This browser has no service workers');
  await expect(cardOf(page).getByRole('button')).toHaveText(['Close']);
});

test('a reader at a plain http address is told that it needs https', async ({ page, host }) => {
  const { origin, pathname } = new URL(host.url);
  // Every request for this made-up name is answered here, from the test's own host.
  await page.route('http://wiki.test/**', async (route) => {
    const url = route.request().url().replace('http://wiki.test', origin);
    await route.fulfill({ response: await route.fetch({ url }) });
  });
  await open(page, `http://wiki.test${pathname}progress/`);
  await button(page, 'Save for offline').click();
  await expect(cardOf(page).getByRole('alert')).toContainText(/https.*this is http:\/\/wiki\.test/);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});
