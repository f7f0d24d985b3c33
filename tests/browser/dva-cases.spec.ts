import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { openFiles } from './sandbox';

const CASES = path.join(__dirname, '../cases/dva');
const names = readdirSync(CASES).flatMap((file) => /^(.+)\.js$/.exec(file)?.[1] ?? []);
const read = (file: string): string => readFileSync(path.join(CASES, file), 'utf8').replaceAll('\r\n', '\n');

test('the twenty recorded programs print in the playground what they print on the published dva', async ({
  page,
}) => {
  test.setTimeout(180_000);
  expect(names).toHaveLength(20);
  const sandbox = await openFiles(page, '');
  const rows = sandbox.root.locator('[role="log"] [data-level="log"]');
  const printed = async (): Promise<string> => `${(await rows.allTextContents()).join('\n')}\n`;

  // One after another in the same frame, so whatever a run leaves behind shows in the next.
  for (const name of names) {
    await sandbox.paste(read(`${name}.js`));
    await expect.poll(printed, { message: name, intervals: [100] }).toBe(read(`${name}.out`));
  }
});
