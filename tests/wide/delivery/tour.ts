import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';
import { DEFAULT_STACK } from '../../../src/protocol/stacks/list';
import { importableIn } from '../../../src/protocol/stacks/stack';
import { siteLessons } from '../../support/siteLessons';
import { unzip } from '../../support/zips';
import { ExerciseDriver } from '../../browser/exercise';
import { findSandbox, openFiles } from '../../browser/sandbox';
import { nodeOf, open } from '../../browser/site/site';

export const LESSON = siteLessons.find(({ examples, exercises }) => examples.length && exercises.length)!;

/** From the map to a lesson, through its exercise, and on by search. */
export async function useLessons(page: Page, siteUrl: string): Promise<void> {
  await open(page, './');
  await nodeOf(page, LESSON.id).click();
  await expect(page).toHaveURL(siteUrl + LESSON.url.slice(1));
  const { id } = LESSON.exercises[0]!.exercise;
  await findSandbox(page, id);
  const exercise = new ExerciseDriver(page, id);
  await exercise.useSolution();
  expect(await exercise.check()).toBe('passed');

  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('dialog').getByRole('combobox').fill('moving progress between browsers');
  await page.getByRole('option', { name: 'Using it with a team' }).first().click();
  await expect(page).toHaveURL(`${siteUrl}handbook/teams/#moving-progress-between-browsers`);
  await expect(page.getByRole('heading', { name: 'Moving progress between browsers' })).toBeVisible();
}

/** Every library, TypeScript's help, Format, Download and a share link. */
export async function usePlayground(page: Page, siteUrl: string): Promise<void> {
  const sandbox = await openFiles(page, {
    'index.ts': `import './libraries';\nconst count: number = "many"`,
    'libraries.js': `${importableIn(DEFAULT_STACK)
      .map((name) => `import '${name}';`)
      .join('\n')}
import './look.less';
console.log((await fetch('/api/todos')).status);`,
    'look.less': '@gap: 1px; p { margin: @gap; }',
  });
  await expect(sandbox.rows.last()).toHaveText('200');
  await expect(sandbox.root.locator('.cm-lintRange-error')).toHaveText(['count'], { timeout: 45_000 });
  await sandbox.button('Format').click();
  const formatted = `import './libraries';\nconst count: number = 'many';\n`;
  await sandbox.expectCode(formatted);

  const [download] = await Promise.all([page.waitForEvent('download'), sandbox.button('Download').click()]);
  expect(Object.keys(await unzip(await readFile(await download.path())))).toContain('package.json');

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await sandbox.button('Share').click();
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(copied).toContain(`${siteUrl}playground/#v1=`);
  const link = await copied();
  await page.goto('about:blank');
  await page.goto(link);
  const shared = await findSandbox(page);
  await shared.expectCode(formatted);
  await expect(shared.rows.last()).toHaveText('200');
}
