import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Files } from '../../src/protocol/program';

export const ROOT = path.resolve(__dirname, '../..');

export function write(folder: string, files: Files): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
}

export function run(cwd: string, command: string): void {
  const env = { ...process.env, BASE_URL: '', SITE_URL: '' };
  execSync(command, { cwd, env, stdio: ['ignore', 'ignore', 'inherit'] });
}

export const copy = (folder: string, names: string[]): void =>
  names.forEach((name) => cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true }));

/** Replaces `folder` with the site's sources, ready to be changed and built. The packages are shared. */
export function copySite(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  copy(folder, ['bin', 'docs', 'src', 'static', 'docusaurus.config.ts', 'sidebars.ts', 'tsconfig.json']);
  copy(folder, ['package.json', 'package-lock.json']);
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
}
