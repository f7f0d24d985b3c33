import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { findBrowser } from '../tests/support/findBrowser';

it('prefers the setting to PATH, and refuses a setting that is not a program', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'browser-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [onPath, chosen] = [path.join(folder, 'google-chrome'), path.join(folder, 'mine')];
  for (const file of [onPath, chosen]) writeFileSync(file, '', { mode: 0o755 });

  expect(findBrowser({ PATH: folder })).toBe(onPath);
  expect(findBrowser({ PATH: folder, CHROME_PATH: chosen })).toBe(chosen);
  expect(() => findBrowser({ PATH: folder, CHROME_PATH: folder })).toThrow('not an executable file');
});
