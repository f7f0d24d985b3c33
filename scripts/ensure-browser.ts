import { findBrowser, NO_BROWSER } from '../tests/support/findBrowser';
import { installDebianPackages, isDebianRoot, run } from './debian';

function downloadWithPlaywright(): void {
  console.log("Downloading Playwright's Chromium (once).");
  run('npx playwright install --no-shell chromium', { PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: '5000' });
}

try {
  // The package comes first where it can be installed, since it brings the system libraries that Chromium needs.
  if (!findBrowser() && isDebianRoot()) installDebianPackages(['chromium-headless-shell']);
  if (!findBrowser()) downloadWithPlaywright();
  if (!findBrowser()) throw new Error(NO_BROWSER);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
