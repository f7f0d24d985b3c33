import { expect } from '@playwright/test';
import { faultsOn } from './axe';
import { open, pick, test } from './site';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing on the map, in search or on the progress page, in ${colorScheme}`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await open(page, './');
    await page
      .getByRole('button', { name: /^Knows React/ })
      .first()
      .click();
    expect(await faultsOn(page)).toEqual([]);
    await open(page, 'progress/');
    expect(await faultsOn(page)).toEqual([]);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('combobox').fill('effect');
    await expect(page.getByRole('option').first()).toBeVisible();
    expect(await faultsOn(page)).toEqual([]);
  });
}

test('axe does report a fault, and only where it is asked to look', async ({ page }) => {
  await page.setContent('<main><p>Text</p><aside><img src="data:,"></aside></main>');
  const fault = 'image-alt: <img src="data:,">';
  expect(await faultsOn(page)).toContain(fault);
  expect(await faultsOn(page, { within: 'aside' })).toEqual([fault]);
  expect(await faultsOn(page, { within: 'p' })).toEqual([]);
  expect(await faultsOn(page, { except: 'aside' })).not.toContain(fault);
  await expect(faultsOn(page, { within: 'nav' })).rejects.toThrow('No elements found');
});

test('no page scrolls sideways on a phone', async ({ page, lessons }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  for (const url of ['./', 'progress/', 'handbook/writing-a-lesson/', lessons[0]!.url, 'nowhere/']) {
    await open(page, url);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), url).toBeLessThanOrEqual(375);
  }
});

test('a lesson has narrow prose, wide sandboxes, and links to its headings and its exercises', async ({
  page,
  lessons,
}) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await open(page, pick(lessons, ({ exercises }) => exercises.length).url);
  const widthOf = async (selector: string) => (await page.locator(selector).first().boundingBox())?.width;
  expect(await widthOf('.markdown > p')).toBeLessThanOrEqual(720);
  expect(await widthOf('.markdown > [data-sandbox]')).toBeGreaterThanOrEqual(890);

  await page.getByRole('link', { name: 'Test out' }).click();
  await expect(page.locator('[data-exercise]').first()).toBeInViewport();
  await page.getByRole('navigation', { name: 'On this page' }).getByRole('link').first().click();
  await expect(page.locator('.markdown > h2').first()).toBeInViewport();
});

test('an unknown address leads back to the map, which says whose site it is not', async ({ page }) => {
  await open(page, 'effects/no-such-lesson/');
  await page.getByRole('link', { name: 'Open the map' }).click();
  await expect(page.getByRole('heading', { name: 'The map', exact: true })).toBeVisible();
  await expect(page.getByRole('contentinfo')).toContainText('independent of the dva project');
});
