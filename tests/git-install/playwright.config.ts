import { defineConfig } from '@playwright/test';
import config from '../../playwright.config';

// Apart from `npm test`, because npm installs every dependency and builds the site in a clone of its own.
export default defineConfig({
  ...config,
  projects: [{ testDir: '.' }],
  timeout: 900_000,
  webServer: undefined,
});
