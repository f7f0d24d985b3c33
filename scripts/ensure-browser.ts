import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findBrowser, NO_BROWSER } from '../tests/support/findBrowser';

function run(command: string, env: NodeJS.ProcessEnv = {}): void {
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...env, ...process.env } });
}

const isDebianRoot = (): boolean =>
  process.getuid?.() === 0 &&
  existsSync('/etc/os-release') &&
  /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

function installDebianPackage(): void {
  console.log("Installing Debian's chromium-headless-shell package (once).");
  run('apt-get update -qq');
  run('apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=120 chromium-headless-shell', {
    DEBIAN_FRONTEND: 'noninteractive',
  });
}

function downloadWithPlaywright(): void {
  console.log("Downloading Playwright's Chromium (once).");
  run('npx playwright install --no-shell chromium', { PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: '5000' });
}

try {
  // The package comes first where it can be installed, since it brings the system libraries that Chromium needs.
  if (!findBrowser() && isDebianRoot()) installDebianPackage();
  if (!findBrowser()) downloadWithPlaywright();
  if (!findBrowser()) throw new Error(NO_BROWSER);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
