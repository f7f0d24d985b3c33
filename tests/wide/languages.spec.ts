import { expect, test, type Locator, type Page } from '@playwright/test';
import { serve, type Served } from '../../bench/sites/serve';
import type { Files } from '../../src/protocol/program';
import { DEFAULT_STACK } from '../../src/protocol/stacks/list';
import { COUNTER } from '../browser/inspector/programs';
import { findSandbox, openFiles, type SandboxDriver } from '../browser/sandbox';
import { open } from '../browser/site/site';
import { findEnglish } from './languages/findEnglish';
import { buildPseudoSite, codeOfLesson, LOCALE, pseudo, SITE } from './languages/pseudoSite';

let site: Served;

// A worker is replaced after a failure, and the next would build the site again.
test.describe.configure({ mode: 'serial' });
// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture’s needs from this pattern
test.use({ baseURL: async ({}, use) => use(site?.url) });
test.beforeAll(async () => {
  test.setTimeout(600_000);
  buildPseudoSite();
  site = await serve(SITE);
});
test.afterAll(() => site?.stop());

const button = (scope: Page | Locator, english: string): Locator =>
  scope.getByRole('button', { name: pseudo(english), exact: true });

async function expectTranslated(page: Page, own = ''): Promise<void> {
  expect.soft(await findEnglish(page, own)).toEqual([]);
}

/** Runs a program. `look` excuses its words, and those that it is given from a browser or a library. */
async function runProgram(page: Page, program: Files | string, given = '') {
  const sandbox = await openFiles(page, program);
  const source = typeof program === 'string' ? program : Object.entries(program).flat().join(' ');
  return { sandbox, look: () => expectTranslated(page, `${source} ${given}`) };
}

async function openPanel({ root, page }: SandboxDriver, english: string): Promise<void> {
  await root.getByRole('tab', { name: pseudo(english), exact: true }).click();
  await expect(page.locator('[data-inspector]')).toBeVisible();
}

test('the test sees English in a text, a name and a style, even under translate="no"', async ({ page }) => {
  await open(page, 'progress/');
  await page.evaluate(() =>
    document.body.insertAdjacentHTML(
      'beforeend',
      `<p id="x" translate="no" aria-label="A name">A text</p><style>#x::after { content: 'A style' }</style>`,
    ),
  );
  expect(await findEnglish(page)).toEqual(['A name', 'A text', 'A style']);
});

test('the home page, the offline card, progress and a missing page', async ({ page }) => {
  await open(page, './');
  await expect(page.locator('html')).toHaveAttribute('lang', LOCALE);
  await page.locator('a[data-lesson]').first().hover();
  await button(page, 'Save for offline').first().click();
  await expect(button(page, 'Close')).toBeVisible();
  // Intl writes the unit.
  await expectTranslated(page, 'MB');
  for (const url of ['progress/', 'no-such-page/']) {
    await open(page, url);
    await expectTranslated(page);
  }
});

test('search', async ({ page }) => {
  await open(page, 'progress/');
  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByText(pseudo('Type a word'))).toBeVisible();
  await expectTranslated(page);
  await page.getByRole('combobox').fill('零零零');
  await expect(page.getByText(pseudo('Nothing found'))).toBeVisible();
  await expectTranslated(page);
  await page.getByRole('combobox').fill('Recap');
  await expect(page.getByRole('option').first().locator('strong')).toContainText(pseudo('Recap'));
});

test('the playground, its menus, its editor and its notices', async ({ page }) => {
  const { sandbox, look } = await runProgram(
    page,
    'console.log(Array(101).fill(0), "0".repeat(2001).split());',
  );
  await sandbox.root.locator('[role="log"] [aria-expanded]').first().click();
  await look();
  await button(page, 'Copy to my playground').click();
  await button(page, 'New file').click();
  await page.keyboard.type('index.js\n');
  await expect(page.locator('[aria-invalid="true"]')).toBeVisible();
  await look();
  await page.keyboard.press('Escape');
  await button(page, 'Share').click();
  await expect(page.getByText(new RegExp(pseudo('Link copied|did not allow')))).toBeVisible();
  await look();
  await page
    .locator('input[type="file"][multiple]')
    .setInputFiles({ name: '1.zip', mimeType: 'application/zip', buffer: Buffer.from('?') });
  await expect(page.getByText(pseudo('Nothing was opened'))).toBeVisible();
  await expectTranslated(page, 'zip');
  await button(page, 'Templates').click();
  await page.getByRole('button', { name: pseudo('A dva counter') }).click();
  await sandbox.type('\nconsole.ti');
  await expect(page.getByRole('listbox', { name: pseudo('Completions') })).toBeVisible();

  await page.goto('about:blank');
  await page.goto('playground/#v1=0');
  await expect(page.getByText(pseudo('This link cannot be opened'))).toBeVisible();
  await expectTranslated(page);
});

test('each panel of the inspector', async ({ page }) => {
  const program = `${COUNTER}
app._store.dispatch({ type: 'count/add', list: Array(200).fill(0) });
fetch('/api/todos?fail=network', { method: 'POST', body: new Blob() }).catch(() => {});`;
  const fromDva = 'takeEvery location pathname search hash action POP undefined';
  const { sandbox, look } = await runProgram(page, program, fromDva);
  await sandbox.preview.getByRole('button', { name: 'Later' }).click();
  await expect(sandbox.preview.locator('output')).toHaveText('11');
  for (const panel of ['Actions', 'State', 'Effects', 'Network']) {
    await openPanel(sandbox, panel);
    await sandbox.root.locator('[data-inspector] :is([role="tree"], [role="listbox"])').press('End');
    if (panel === 'Network')
      await expect(page.getByText(pseudo('the connection was lost')).first()).toBeVisible();
    await look();
  }
  await openPanel(sandbox, 'Data flow');
  await expect(sandbox.root.locator('[data-inspector]').getByRole('img').first()).toBeVisible();
  await look();
});

const ERRORS: Record<string, [program: Files | string, given?: string]> = {
  'a look-alike character': ['console.log(1)；', 'FF'],
  'a missing library': ["import 'reakt';", DEFAULT_STACK.libraries.map(({ name }) => name).join()],
  'a missing export': [
    { 'index.js': "import { one } from './b';", 'b.js': 'export let seven; export default 1;' },
  ],
  'a missing style sheet': [{ 'index.js': "import './a.less';", 'a.less': "@import './b';" }],
  'a thrown value': ['throw 1;'],
  'a request that cannot be made': ["await fetch('/api/todos?fail=network');", 'TypeError Failed to fetch'],
  'a faulty mock file': [{ 'index.js': '', 'mock/a.js': "export default { 'a b /c': 1 };" }, 'Error'],
  'a runaway': ['for (;;);'],
};

for (const [name, [program, given]] of Object.entries(ERRORS)) {
  test(`the error for ${name}`, async ({ page }) => {
    const { sandbox, look } = await runProgram(page, program, given);
    await expect(sandbox.alerts).toBeVisible();
    await look();
  });
}

test('the notes of the preview, and its language', async ({ page }) => {
  const { sandbox, look } = await runProgram(
    page,
    `confirm(1); prompt(2); open(3); location.reload(); new WebSocket('/ws/4');
console.log(document.documentElement.lang === '${LOCALE}', document.title);`,
    'true wss practice test hn chat echo',
  );
  await expect(sandbox.rows).toHaveCount(6);
  await expect(sandbox.rows.nth(4)).toHaveText(`true ${pseudo('Preview')}`);
  await look();
});

test('a diagnosis', async ({ page }) => {
  const { look } = await runProgram(page, `${COUNTER}\napp._store.dispatch({ type: 'count/ad' });`);
  await expect(page.locator('[data-diagnosis]')).toBeVisible();
  await look();
});

test('models that start without an app', async ({ page }) => {
  const model = "export default { namespace: 'count', state: 0, reducers: { add: (state) => state + 1 } };";
  // dva's own term, and the code in the form's placeholders.
  const given = 'reducer id callback console log';
  const { sandbox, look } = await runProgram(page, { 'models/count.js': model }, given);
  await expect(sandbox.root).toHaveAttribute('data-status', 'ready');
  await expect(sandbox.root.locator('[data-preview]')).toBeVisible();
  await look();
});

test('the reader’s tests', async ({ page }) => {
  const tests =
    "it('one', () => expect(1).toBe(1));\nit('two', () => expect([1]).toEqual([2]));\nit.skip('six', () => {});";
  // The matchers and their messages are Vitest's.
  const { look } = await runProgram(page, { 'a.test.js': tests }, 'expected to deeply equal');
  await expect(page.locator('[data-line="failed"]')).toBeVisible();
  await look();
});

test('a lesson, with a failing and a passing check', async ({ page }) => {
  const own = `${codeOfLesson('effects/waiting')} takeEvery Promise Response status url https practice test Error No product Clay stock undefined`;
  await open(page, 'effects/waiting/');
  await findSandbox(page);
  const exercise = page.locator('[data-exercise]').first();
  await button(exercise, 'Check').press('Enter');
  await expect(exercise).toHaveAttribute('data-result', 'failed');
  await button(exercise, 'Hint').press('Enter');
  await expect(exercise.locator('[data-line="failed"]').first()).toContainText(pseudo('the receipt'));
  await expectTranslated(page, own);
  await button(exercise, 'Show solution').press('Enter');
  await button(exercise, 'Use solution').press('Enter');
  await button(exercise, 'Check').press('Enter');
  await expect(exercise).toHaveAttribute('data-result', 'passed');
  await expectTranslated(page, own);
});
