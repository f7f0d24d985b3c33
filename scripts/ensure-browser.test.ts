import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { findBrowser, NO_BROWSER } from '../tests/support/findBrowser';

function temporaryFolder(): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'browser-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs the script on a machine with no browser, whose installers run the given JavaScript. */
function ensureBrowser(
  installer: string,
  script = 'ensure-browser',
): { status: number | null; stdout: string; stderr: string } {
  const folder = temporaryFolder();
  const stub = path.join(folder, 'installer.cjs');
  writeFileSync(stub, `console.log('ran', ...process.argv.slice(2));\n${installer}`);
  for (const name of ['apt-get', 'npx']) {
    const command = `"${process.execPath}" "${stub}" ${name}`;
    writeFileSync(path.join(folder, name), `#!/bin/sh\n${command} "$@"`, { mode: 0o755 });
    writeFileSync(path.join(folder, `${name}.cmd`), `@${command} %*`);
  }
  const { ComSpec, SystemRoot } = process.env;
  const env = { PATH: folder, PLAYWRIGHT_BROWSERS_PATH: folder, ComSpec, SystemRoot };
  return spawnSync(process.execPath, ['--import', 'tsx', `scripts/${script}.ts`], {
    env,
    encoding: 'utf8',
  });
}

it('stops at the first installer that gives a browser', () => {
  const { status, stdout } = ensureBrowser(`if (process.argv.includes('install'))
    require('node:fs').writeFileSync(__dirname + '/chromium', '', { mode: 0o755 });`);
  expect(status).toBe(0);
  expect(stdout.match(/^ran .*install/gm)).toHaveLength(1);
});

it('says what to install when no installer works', () => {
  const { status, stdout, stderr } = ensureBrowser('process.exit(1);');
  expect(stdout).toContain('ran npx playwright install');
  expect([status, stderr.trim()]).toEqual([1, NO_BROWSER]);
});

it('fails, and names each of the other browsers that is missing', () => {
  const { status, stderr } = ensureBrowser('process.exit(1);', 'ensure-other-browsers');
  expect(status).toBe(1);
  expect(stderr.match(/(?<=package )[\w-]+/g)).toEqual(['firefox-esr', 'webkit2gtk-driver', 'xvfb']);
});

it('prefers the setting to PATH, and refuses a setting that is not a program', () => {
  const folder = temporaryFolder();
  const [onPath, chosen] = [path.join(folder, 'google-chrome'), path.join(folder, 'mine')];
  for (const file of [onPath, chosen]) writeFileSync(file, '', { mode: 0o755 });

  expect(findBrowser({ PATH: folder })).toBe(onPath);
  expect(findBrowser({ PATH: folder, CHROME_PATH: chosen })).toBe(chosen);
  expect(() => findBrowser({ PATH: folder, CHROME_PATH: folder })).toThrow('not an executable file');
});

it.each([
  ['PROGRAMFILES', 'Google/Chrome/Application/chrome.exe'],
  ['LOCALAPPDATA', 'Google/Chrome/Application/chrome.exe'],
  ['PROGRAMFILES(X86)', 'Microsoft/Edge/Application/msedge.exe'],
  ['HOME', 'Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
])('finds a browser in %s/%s', (variable, place) => {
  const folder = temporaryFolder();
  const browser = path.join(folder, place);
  mkdirSync(path.dirname(browser), { recursive: true });
  writeFileSync(browser, '', { mode: 0o755 });
  expect(findBrowser({ [variable]: folder })).toBe(browser);
});
