import { expect, type Locator, type Page } from '@playwright/test';
import type { LessonExample } from '../../../src/plugins/content/types';
import { addressOf, siteLessons } from '../../support/siteLessons';
import { findSandbox, openFiles } from '../../browser/sandbox';
import { open } from '../../browser/site/site';
import { NEW_WORDS, OLD_WORDS } from './builds';
import { button, cardOf, expectSaved, saveForOffline, test } from './delivery';

const isOneScript = ({ example }: LessonExample): boolean => Object.keys(example.files).join() === 'index.js';
const LESSON = siteLessons.find(({ examples }) => examples.some(isOneScript))!;
const ADDRESS = addressOf(LESSON);
const EXAMPLE = LESSON.examples.findLast(isOneScript)!.example.id;
const EDIT = "import cx from 'classnames';\nconsole.log(cx('mine'));";

const footerOf = (page: Page): Locator => page.getByRole('contentinfo');
const alertOf = (page: Page, text: string): Locator => page.getByRole('alert').filter({ hasText: text });

async function expectEditUnder(page: Page, words: string): Promise<void> {
  await expect(footerOf(page)).toContainText(words);
  await expect(page.locator('html')).toHaveAttribute('data-has-hydrated', 'true');
  const sandbox = await findSandbox(page, EXAMPLE);
  await sandbox.expectCode(EDIT);
  await sandbox.expectRows(['mine']);
}

test('a saved copy stays whole until its update is, and the edits outlast both', async ({
  page,
  context,
  host,
  nextBuild,
}) => {
  test.setTimeout(120_000);
  const oldTab = await context.newPage();
  await open(oldTab, 'progress/');
  await open(page, ADDRESS);
  await (await findSandbox(page, EXAMPLE)).setCode(EDIT);
  await saveForOffline(page);

  host.folder = nextBuild;
  await page.reload();
  await expect(footerOf(page)).toContainText(NEW_WORDS);
  await expect(button(page, 'Update available')).toBeVisible();
  host.intercept = (file, response) => file.startsWith('frame/redux-form.') && response.destroy();
  await button(cardOf(page), 'Update').click();
  await expect(cardOf(page).getByRole('alert')).toContainText('The connection broke off');
  await host.stop();
  await page.reload();
  await expectEditUnder(page, OLD_WORDS);

  host.intercept = undefined;
  await host.start();
  await button(page, 'Saved for offline').click();
  await button(cardOf(page), 'Update').click();
  await expectSaved(page);
  expect(host.requests.filter((file) => file.startsWith('types/worker'))).toHaveLength(1);
  await expect(alertOf(page, 'The site has been updated')).toBeVisible();
  await host.stop();
  await button(page, 'Reload').click();
  await expectEditUnder(page, NEW_WORDS);

  // The tab that was open all along still gets the scripts of its own build.
  await oldTab.getByRole('link', { name: 'Use it with your team' }).click();
  await expect(oldTab.getByRole('heading', { level: 1 })).toHaveText('Using it with a team');
  await expect(footerOf(oldTab)).toContainText(OLD_WORDS);
});

test('with nothing saved, a tab whose files have gone offers a reload, which keeps the edits', async ({
  page,
  context,
  host,
  nextBuild,
}) => {
  const [searching, leaving] = [await context.newPage(), await context.newPage()];
  for (const tab of [searching, leaving]) await open(tab, 'progress/');
  await open(page, ADDRESS);
  const sandbox = await findSandbox(page, EXAMPLE);
  host.folder = nextBuild;

  await sandbox.setCode(EDIT);
  await expect(sandbox.alerts).toContainText('Could not load classnames');
  await button(alertOf(page, 'The site has been updated'), 'Reload').click();
  await expectEditUnder(page, NEW_WORDS);

  await searching.getByRole('button', { name: 'Search' }).click();
  await expect(searching.getByRole('dialog')).toContainText('Search did not load');
  await searching.keyboard.press('Escape');
  await expect(alertOf(searching, 'The site has been updated')).toBeVisible();

  await leaving.getByRole('link', { name: 'Use it with your team' }).click();
  await expect(leaving.getByRole('heading', { level: 1 })).toHaveText('Using it with a team');
  await expect(footerOf(leaving)).toContainText(NEW_WORDS);
});

test('with the host down, a library, a page or saving says so, and can be tried again', async ({
  page,
  host,
}) => {
  const sandbox = await openFiles(page, '');
  await expect(sandbox.editor).toBeVisible();
  await host.stop();
  await sandbox.setCode(EDIT);
  await expect(sandbox.alerts).toContainText('Could not load classnames');
  await host.start();
  await sandbox.run();
  await sandbox.expectRows(['mine']);

  await host.stop();
  await page.getByRole('link', { name: 'Handbook' }).click();
  await expect(alertOf(page, 'This page did not load')).toBeVisible();
  await button(page, 'Go back').click();
  await (await findSandbox(page)).expectCode(EDIT);
  await button(page, 'Save for offline').click();
  await button(alertOf(page, 'Saving could not start'), 'Close').click();
  await page.getByRole('link', { name: 'Progress' }).click();
  await expect(alertOf(page, 'This page did not load')).toBeVisible();
  await host.start();
  await button(page, 'Try again').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Your progress');
  await expect(alertOf(page, 'has been updated')).toHaveCount(0);
});

test('a page whose own scripts do not arrive stays readable, says so and reloads', async ({ page, host }) => {
  for (const lost of [/^assets\/js\/main\./, /^assets\/js\/(?!main|runtime)/]) {
    host.intercept = (file, response) => lost.test(file) && response.destroy();
    await page.goto(ADDRESS);
    await expect(alertOf(page, 'Part of this page did not load')).toBeVisible();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(LESSON.title.replaceAll('`', ''));
    host.intercept = undefined;
    await button(page, 'Reload').click();
    await expect(page.locator('html')).toHaveAttribute('data-has-hydrated', 'true');
  }
});

test('the editor’s help and the list of tests say when they do not load, and are tried again', async ({
  page,
  host,
}) => {
  const loseScripts = (): void => {
    host.intercept = (file, response) => file.startsWith('assets/js/') && response.destroy();
  };
  const sandbox = await openFiles(page, { 'index.js': '', 'look.css': 'p { color: red }' });
  await expect(sandbox.editor).toBeVisible();
  loseScripts();
  await sandbox.tab('look.css').click();
  await expect(sandbox.root).toContainText('Some of the editor’s help did not load');
  host.intercept = undefined;
  await sandbox.type(' ');
  await expect(sandbox.editor.locator('.cm-line span', { hasText: 'red' })).toBeVisible();
  await expect(sandbox.root).not.toContainText('did not load');

  loseScripts();
  await sandbox.root.getByRole('button', { name: 'New file' }).click();
  await page.getByRole('textbox', { name: 'File name' }).fill('sum.test.js');
  await page.keyboard.press('Enter');
  await expect(alertOf(page, 'The list of test results did not load')).toBeVisible();
  host.intercept = undefined;
  await button(sandbox.root, 'Try again').click();
  await sandbox.setCode("test('adds up', () => expect(1 + 1).toBe(2));");
  await expect(sandbox.root.locator('[data-tests]').getByRole('status')).toHaveText('1 passed');
});
