import { expect, test, type Locator, type Page } from '@playwright/test';
import { findSandbox, type SandboxDriver } from './sandbox';
import { faultsOn } from './site/axe';

// Its first example is plain JavaScript with a console.
const LESSON = 'javascript/generators/';

async function openLesson(page: Page): Promise<SandboxDriver> {
  await page.goto(LESSON);
  return findSandbox(page);
}

const heights = (page: Page): Promise<number[]> =>
  page.locator('[data-sandbox]').evaluateAll((all) => all.map((one) => one.getBoundingClientRect().height));

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('the code is readable and highlighted, and sits where the editor will', async ({ page, browser }) => {
    await page.goto(LESSON);
    const listing = page.locator('[data-sandbox] pre').first();
    await expect(listing).toBeVisible();
    await expect(listing).toContainText('console.log(');
    await expect(listing.getByText('log', { exact: true }).first()).not.toHaveCSS(
      'color',
      await listing.evaluate((element) => getComputedStyle(element).color),
    );

    const scripted = await browser.newPage({ javaScriptEnabled: true });
    const { editor, root } = await openLesson(scripted);
    const offsetOf = async (code: Locator, sandbox: Locator): Promise<number[]> => {
      const word = await code.getByText('log', { exact: true }).first().boundingBox();
      const box = await sandbox.boundingBox();
      if (!word || !box) throw new Error('The code is not visible.');
      return [word.x - box.x, word.y - box.y, box.height].map(Math.round);
    };
    expect(await offsetOf(editor, root)).toEqual(
      await offsetOf(listing, page.locator('[data-sandbox]').first()),
    );
    await scripted.close();
  });
});

test('in the dark theme nothing jumps as a sandbox starts, and hydration is clean', async ({ page }) => {
  const complaints: string[] = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => void (message.type() === 'error' && complaints.push(message.text())));
  await page.emulateMedia({ colorScheme: 'dark' });
  const { promise: released, resolve: release } = withResolvers();
  await page.route('**/assets/js/**', (route) => released.then(() => route.continue()));
  await page.goto(LESSON, { waitUntil: 'commit' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.waitForFunction(
    () => document.readyState === 'interactive' && document.fonts.status === 'loaded',
  );
  const [reserved] = await heights(page);

  release();
  await expect((await findSandbox(page)).editor).toBeVisible();
  expect((await heights(page))[0]).toBe(reserved);
  expect(complaints).toEqual([]);
});

function withResolvers(): { promise: Promise<void>; resolve: () => void } {
  let resolve = (): void => undefined;
  const promise = new Promise<void>((settle) => (resolve = settle));
  return { promise, resolve };
}

test('an edit is still there after a visit to another page, and opens in the playground', async ({
  page,
}) => {
  await (await openLesson(page)).setCode("console.log('mine');");
  await page.locator('nav a[href*="/handbook/"]').first().click();
  await expect(page.locator('[data-sandbox]')).toHaveCount(0);
  await page.goBack();
  const sandbox = await findSandbox(page);
  await sandbox.expectRows(['mine']);
  await expect(sandbox.root.getByText('Changed', { exact: true })).toBeVisible();

  await sandbox.button('Open in playground').click();
  await expect(page.locator('[data-sandbox^="generators/"]')).toHaveCount(0);
  await (await findSandbox(page)).expectRows(['mine']);
});

test('edits to an older version of an example open with a choice', async ({ page }) => {
  const sandbox = await openLesson(page);
  const original = await sandbox.rows.allTextContents();
  const drafts = [{ stamp: 'a', base: 'older', files: { 'index.js': "console.log('mine');" } }];
  await page.evaluate(
    ([id, record]) => localStorage.setItem(`dva-knowledge-map:edits:${id}`, record!),
    [await sandbox.root.getAttribute('data-sandbox'), JSON.stringify({ version: 1, drafts })],
  );
  await page.reload();
  await findSandbox(page);
  await sandbox.expectRows(['mine']);
  await expect(sandbox.button('Keep my edits')).toBeVisible();
  await sandbox.button('Use the new code').click();
  await sandbox.expectRows(original);
  await sandbox.button('Undo').click();
  await sandbox.expectRows(['mine']);
});

test('Tab goes from the title to the footer, also after typing', async ({ page }) => {
  const sandbox = await openLesson(page);
  await page.getByRole('heading', { level: 1 }).click();
  const footer = await page.getByRole('contentinfo').evaluateHandle((element) => {
    const visit = { reached: false };
    element.addEventListener('focusin', () => (visit.reached = true));
    return visit;
  });
  const tabUntil = async (arrived: () => Promise<boolean>, stride: number): Promise<void> => {
    for (let presses = 0; !(await arrived()); presses += stride) {
      expect(presses, 'the focus is trapped').toBeLessThan(400);
      for (let count = 0; count < stride; count++) await page.keyboard.press('Tab');
    }
  };
  await tabUntil(() => sandbox.editor.evaluate((editor) => editor === document.activeElement), 1);
  await page.keyboard.type('/* note */');
  await tabUntil(() => footer.evaluate(({ reached }) => reached), 10);
});

test('everything works with no other origin, and a preview appears once code draws', async ({
  page,
  baseURL,
}) => {
  const refused: string[] = [];
  await page.context().route(
    (url) => url.origin !== new URL(baseURL ?? '').origin,
    (route) => {
      refused.push(route.request().url());
      return route.abort();
    },
  );
  const sandbox = await openLesson(page);
  const frame = sandbox.root.locator('iframe');
  expect(await frame.boundingBox()).toEqual({ x: 0, y: 0, width: 0, height: 0 });

  await sandbox.setCode(`import dva from 'dva';
const app = dva();
app.router(() => <p>Drawn</p>);
app.start('#root');
fetch('/api/todos').then((response) => console.log(response.status));`);
  await expect(sandbox.preview.getByText('Drawn')).toBeVisible();
  await sandbox.expectRows(['200']);
  await expect(sandbox.tab('Network')).toBeVisible();
  expect((await frame.boundingBox())?.height).toBeGreaterThan(100);
  expect(refused).toEqual([]);
});

test('a part that fails to load says so, and can be tried again', async ({ page }) => {
  const sandbox = await openLesson(page);
  await page.context().setOffline(true);
  await sandbox.button('Open in playground').click();
  await expect(sandbox.root.getByText('That did not work')).toBeVisible();
  await page.context().setOffline(false);
  await sandbox.button('Open in playground').click();
  await expect(page).toHaveURL(/playground\/#v1=/);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`on a phone in the ${colorScheme} theme, a busy sandbox fits and axe finds no fault`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 375, height: 700 });
    const sandbox = await openLesson(page);
    await sandbox.setCode(
      `console.log({ id: 1 }, '${'long'.repeat(40)}');\nconsole.warn('w');\nconsole.error('e');\nmissing(1, 'a'); // note`,
    );
    await sandbox.button('Expand value').click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    expect(await faultsOn(page, { within: '[data-sandbox]' })).toEqual([]);
  });
}

test('when the tabs overflow, a menu opens any file, by keyboard too', async ({ page }) => {
  await page.goto('hacker-news/hn-live/');
  const menuOf = ({ root }: SandboxDriver): Locator => root.getByRole('combobox', { name: /^Open one of/ });
  const small = await findSandbox(page, 'hn-live/one-row');
  await expect(menuOf(small)).toHaveCount(0);

  const sandbox = await findSandbox(page, 'hn-live/finished');
  const tabs = sandbox.root.getByRole('tablist', { name: 'Files' }).getByRole('tab');
  const paths = await tabs.allTextContents();
  await expect(menuOf(sandbox).getByRole('option')).toHaveCount(paths.length);
  await menuOf(sandbox).selectOption(paths.at(-1)!);
  await expect(tabs.last()).toHaveAttribute('aria-selected', 'true');
  await expect(tabs.last()).toBeInViewport({ ratio: 1 });

  await tabs.last().focus();
  await page.keyboard.press('Tab');
  await page.keyboard.type('errors');
  await expect(sandbox.tab('models/errors.js')).toBeInViewport();
  await expect(sandbox.editor).toContainText("namespace: 'errors'");
  await sandbox.type('// mine');
  await expect(menuOf(sandbox).getByRole('option', { selected: true })).toHaveText('errors.js (changed)');
});
