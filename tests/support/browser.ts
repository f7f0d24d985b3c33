import type { LaunchOptions } from '@playwright/test';
import { findBrowser, NO_BROWSER } from './findBrowser';

/** A test's page closes before optimised code or a spare process pays for itself. The benchmark must not use these. */
export const SHORT_VISITS = ['--js-flags=--max-opt=1', '--renderer-process-limit=1'];

/** Starts Chromium so that frames behave as they do for a reader. */
export function launchOptions(extraArgs: string[] = []): LaunchOptions {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(NO_BROWSER);
  return {
    executablePath,
    // Playwright's default would hide that a reader's browser slows the timers of frames out of view.
    ignoreDefaultArgs: ['--disable-background-timer-throttling'],
    args: [
      // Sandboxed frames get a process of their own, so a frozen one leaves the page running.
      '--site-per-process',
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      ...extraArgs,
    ],
  };
}
