import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

export function run(command: string, env: NodeJS.ProcessEnv = {}): void {
  spawnSync(command, { shell: true, stdio: 'inherit', env: { ...env, ...process.env } });
}

export const isDebianRoot = (): boolean =>
  process.getuid?.() === 0 &&
  existsSync('/etc/os-release') &&
  /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

export function installDebianPackages(packages: string[]): void {
  console.log(`Installing from Debian (once): ${packages.join(', ')}.`);
  run('apt-get update -qq');
  run(`apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=120 ${packages.join(' ')}`, {
    DEBIAN_FRONTEND: 'noninteractive',
  });
}
