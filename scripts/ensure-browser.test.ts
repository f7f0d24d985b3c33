import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { findBrowser, NO_BROWSER } from '../tests/support/findBrowser';

function temporaryFolder(): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'browser-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs the script on a machine with no browser, whose installers are the given shell scripts. */
function ensureBrowser(installer: string): { status: number | null; stdout: string; stderr: string } {
  const folder = temporaryFolder();
  for (const name of ['apt-get', 'npx']) {
    writeFileSync(path.join(folder, name), `#!/bin/sh\necho "ran ${name} $*"\n${installer}`, { mode: 0o755 });
  }
  const env = { PATH: folder, PLAYWRIGHT_BROWSERS_PATH: folder };
  return spawnSync(process.execPath, ['--import', 'tsx', 'scripts/ensure-browser.ts'], {
    env,
    encoding: 'utf8',
  });
}

it('stops at the first installer that gives a browser', () => {
  const { status, stdout } = ensureBrowser('case "$*" in *install*) /bin/cp "$0" "$PATH/chromium";; esac');
  expect(status).toBe(0);
  expect(stdout.match(/^ran .*install/gm)).toHaveLength(1);
});

it('says what to install when no installer works', () => {
  const { status, stdout, stderr } = ensureBrowser('exit 1');
  expect(stdout).toContain('ran npx playwright install');
  expect([status, stderr.trim()]).toEqual([1, NO_BROWSER]);
});

it('prefers the setting to PATH, and refuses a setting that is not a program', () => {
  const folder = temporaryFolder();
  const [onPath, chosen] = [path.join(folder, 'google-chrome'), path.join(folder, 'mine')];
  for (const file of [onPath, chosen]) writeFileSync(file, '', { mode: 0o755 });

  expect(findBrowser({ PATH: folder })).toBe(onPath);
  expect(findBrowser({ PATH: folder, CHROME_PATH: chosen })).toBe(chosen);
  expect(() => findBrowser({ PATH: folder, CHROME_PATH: folder })).toThrow('not an executable file');
});
