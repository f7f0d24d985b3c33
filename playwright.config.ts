import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { launchOptions, SHORT_VISITS } from './tests/support/browser';

const isBuilt = existsSync(join(__dirname, 'build/index.html'));

export default defineConfig({
  projects: [
    { name: 'browser', testDir: 'tests/browser' },
    // The same things again in other languages, browsers and stacks: `npm run test:all`.
    { name: 'wide', testDir: 'tests/wide', testIgnore: 'tests/wide/browsers/**' },
    // Each starts its browser once, so its tests take turns.
    ...['firefox', 'webkit'].map((name) => ({
      name,
      testDir: 'tests/wide/browsers',
      workers: 1,
      timeout: 180_000,
    })),
  ],
  fullyParallel: true,
  // Most tests spend part of their time waiting on a program's timers, so three fill two cores.
  workers: 3,
  forbidOnly: Boolean(process.env.CI),
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  // Specs that use only a bare frame run without a build. The others get the product's own server on a free
  // port, under the BASE_URL of the build, so they go to relative addresses: `page.goto('playground/')`.
  webServer: isBuilt
    ? {
        command: 'node bin/dva-knowledge-map --port 0',
        // Playwright hands a named group to the workers as an environment variable.
        wait: { stdout: /(?<served_site_url>http:\S+)\s/ },
      }
    : undefined,
  use: {
    baseURL: process.env.SERVED_SITE_URL,
    launchOptions: launchOptions(SHORT_VISITS),
    viewport: { width: 1280, height: 900 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
  },
});
