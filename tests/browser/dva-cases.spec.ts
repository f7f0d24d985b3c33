import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { openFiles } from './sandbox';

const CASES = path.join(__dirname, '../cases/dva');
const names = readdirSync(CASES).flatMap((file) => /^(.+)\.js$/.exec(file)?.[1] ?? []);
const read = (file: string): string => readFileSync(path.join(CASES, file), 'utf8').replaceAll('\r\n', '\n');

test('there are twenty recorded dva programs', () => expect(names).toHaveLength(20));

for (const name of names) {
  test(`${name} prints in the playground what it prints on the published dva`, async ({ page }) => {
    const { root } = await openFiles(page, read(`${name}.js`));
    const rows = root.locator('[role="log"] [data-level="log"]');
    const printed = async (): Promise<string> => `${(await rows.allTextContents()).join('\n')}\n`;
    await expect.poll(printed, { intervals: [100] }).toBe(read(`${name}.out`));
  });
}
