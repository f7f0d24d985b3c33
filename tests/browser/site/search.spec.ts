import { expect } from '@playwright/test';
import { prepareOutage } from '../../support/outage';
import { open, test } from './site';

test('API names are found, with nothing fetched before first use or from elsewhere', async ({
  page,
  baseURL,
}) => {
  const scripts: Promise<string>[] = [];
  const outside: string[] = [];
  page.on(
    'request',
    (request) =>
      /^http/.test(request.url()) && !request.url().startsWith(baseURL!) && outside.push(request.url()),
  );
  page.on(
    'response',
    (response) => response.request().resourceType() === 'script' && scripts.push(response.text()),
  );
  const hasEngine = async (): Promise<boolean> =>
    (await Promise.all(scripts)).some((text) => text.includes('MiniSearch'));
  await open(page, './');
  expect(await hasEngine()).toBe(false);

  await page.getByRole('button', { name: 'Search' }).click();
  for (const name of ['put.resolve', 'takeLatest', '@@end']) {
    await page.getByRole('combobox').fill(name);
    await expect(page.getByRole('option').first()).toContainText(name);
  }
  expect(await hasEngine()).toBe(true);
  expect(outside).toEqual([]);

  await page.getByRole('combobox').fill('<qqqq>');
  await expect(page.getByRole('dialog')).toContainText('Nothing found for “<qqqq>”.');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Search' })).toBeFocused();
});

test('the keyboard alone finds a section and goes to it', async ({ page }) => {
  await open(page, 'progress/');
  await page.keyboard.press('/');
  await page.keyboard.type('moving progress between browsers');
  await expect(page.getByRole('option').first()).toContainText('Using it with a team');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Moving progress between browsers' })).toBeInViewport();
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a failed load says so, and a retry keeps what was typed', async ({ page, lessons }) => {
  const outage = await prepareOutage(page, '**/*.js');
  await open(page, './');
  outage.isOn = true;
  await page.keyboard.press('Control+k');
  await page.getByRole('combobox').fill(lessons[0]!.title);
  await expect(page.getByRole('dialog')).toContainText('Search did not load.');
  outage.isOn = false;
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByRole('option', { name: lessons[0]!.title }).first()).toBeVisible();
});
