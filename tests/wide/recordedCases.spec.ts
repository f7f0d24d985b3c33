import path from 'node:path';
import { expect, test } from '@playwright/test';
import { npm } from '../support/processes';

test('the recorded outputs are what the published packages print', async () => {
  test.setTimeout(600_000);
  const report = await npm(path.join(__dirname, '../..'), 'run', 'record', '--', '--check');
  expect(report).toMatch(/Ran [1-9]\d+ cases on .+\. Files that differ: 0\./);
});
