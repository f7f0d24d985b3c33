import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = [
  // It opens a page in less than half the time of the full browser.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
  'microsoft-edge',
  'msedge.exe',
];

/** On Windows and macOS an installer does not put the browser on PATH. */
const ON_WINDOWS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
const ON_MACOS = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
  (name) => `Applications/${name}.app/Contents/MacOS/${name}`,
);

export const within = (folders: (string | undefined)[], files: string[]): string[] =>
  files.flatMap((file) => folders.flatMap((folder) => (folder ? join(folder, file) : [])));

export const NO_BROWSER =
  'The browser tests need Chromium, Chrome or Edge: install one and put it on PATH, or set CHROME_PATH to its executable.';

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The browser that CHROME_PATH names, else one on PATH or in its usual place, else the one that Playwright downloaded. */
export function findBrowser(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const { CHROME_PATH, PATH = '' } = env;
  if (CHROME_PATH) {
    if (isExecutable(CHROME_PATH)) return CHROME_PATH;
    throw new Error(`CHROME_PATH is "${CHROME_PATH}", which is not an executable file.`);
  }
  return [
    ...within(PATH.split(delimiter), COMMANDS),
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], ON_WINDOWS),
    // A user's own Applications folder, and the machine's.
    ...within(env.HOME ? [env.HOME, '/'] : [], ON_MACOS),
    chromium.executablePath(),
  ].find(isExecutable);
}
