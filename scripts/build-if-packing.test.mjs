import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, expect, it } from 'vitest';

const { scripts, files } = JSON.parse(readFileSync('package.json', 'utf8'));
const BUILD = `const fs = require('node:fs');
console.log('Building');
fs.mkdirSync('build', { recursive: true });
fs.appendFileSync('build/runs.txt', 'built;');`;

const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)/.test(name)),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const npm = (cwd, ...args) => run(cwd, 'npm', ...args, '--no-audit', '--no-fund');

// The project's own `prepare` and `files`, under the real npm, with a build that takes no time.
let folder, clone;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'prepare-'));
  clone = join(folder, 'clone');
  for (const file of ['scripts/build-if-packing.mjs', '.gitignore']) cpSync(file, join(clone, file));
  const manifest = { name: 'site', version: '1.0.0', files };
  manifest.scripts = { prepare: scripts.prepare, build: 'node make.cjs' };
  writeFileSync(join(clone, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(clone, 'make.cjs'), BUILD);
});
afterEach(() => rmSync(folder, { recursive: true }));

it('builds nothing for an install in a clone, and once for a pack', () => {
  npm(clone, 'install');
  expect(existsSync(join(clone, 'build'))).toBe(false);
  expect(npm(clone, 'pack', '--silent')).toBe('site-1.0.0.tgz\n');
  expect(readFileSync(join(clone, 'build/runs.txt'), 'utf8')).toBe('built;');
});

it('builds once for an install from a git URL, local or global', () => {
  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '.');
  run(clone, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Site');
  const project = join(folder, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  npm(project, 'install', `git+${pathToFileURL(clone)}`);
  expect(readFileSync(join(project, 'node_modules/site/build/runs.txt'), 'utf8')).toBe('built;');

  npm(project, 'install', '--global', '--prefix', join(folder, 'global'), `git+${pathToFileURL(clone)}`);
  expect(readFileSync(join(folder, 'global/lib/node_modules/site/build/runs.txt'), 'utf8')).toBe('built;');
});
