import { expect } from '@playwright/test';
import { faultsOn } from './axe';
import { open, test } from './site';

for (const format of ['A4', 'Letter']) {
  test(`the cheat sheet prints on two ${format} pages`, async ({ page }) => {
    await open(page, 'reference/cheat-sheet/');
    const pdf = await page.pdf({ format });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
  });
}

test('the cheat sheet has two columns on a laptop, and no code is cut off', async ({ page }) => {
  await open(page, 'reference/cheat-sheet/');
  const blocks = await page.locator('article pre').evaluateAll((all) =>
    all.map((pre) => ({
      left: Math.round(pre.getBoundingClientRect().left),
      isCut: pre.scrollWidth > pre.clientWidth,
    })),
  );
  expect(new Set(blocks.map(({ left }) => left)).size).toBe(2);
  expect(blocks.filter(({ isCut }) => isCut)).toEqual([]);
  await expect(page.locator('article pre code').first()).toHaveCSS('font-variant-ligatures', 'none');
});

test('the reference pages fit a phone, and axe finds nothing', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  for (const name of ['cheat-sheet', 'api', 'troubleshooting']) {
    await open(page, `reference/${name}/`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(375);
    expect(await faultsOn(page, { within: 'article' }), name).toEqual([]);
  }
});

test('search finds each reference page', async ({ page }) => {
  await open(page, './');
  await page.getByRole('button', { name: 'Search' }).click();
  for (const [words, address] of [
    ['cheat sheet', 'cheat-sheet/'],
    ['namespacePrefixWarning', 'api/#options-of-dva'],
    ['[app.start] router must be registered before app.start()', 'troubleshooting/#appstart-router'],
    [
      "TypeError: Cannot read properties of undefined (reading '_dontReject')",
      'troubleshooting/#.*dontreject',
    ],
  ] as const) {
    await page.getByRole('combobox').fill(words);
    await expect(page.getByRole('option').first()).toHaveAttribute(
      'href',
      new RegExp(`reference/${address}`),
    );
  }
});
