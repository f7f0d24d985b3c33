import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { IS_WINDOWS, run, WHOLE_FOLDER } from '../tests/support/processes';

const { scripts, files } = JSON.parse(readFileSync('package.json', 'utf8'));
const BUILD = `const fs = require('node:fs');
console.log('Building');
fs.mkdirSync('build', { recursive: true });
fs.appendFileSync('build/runs.txt', 'built;');`;

const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)/.test(name)),
);
const git = (cwd, ...args) => run('git', args, { cwd, env });
const npm = (cwd, ...args) => run('npm', [...args, '--no-audit', '--no-fund'], { cwd, env });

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
afterEach(() => rmSync(folder, WHOLE_FOLDER));

it('builds nothing for an install in a clone, and once for a pack', async () => {
  await npm(clone, 'install');
  expect(existsSync(join(clone, 'build'))).toBe(false);
  expect(await npm(clone, 'pack', '--silent')).toBe('site-1.0.0.tgz\n');
  expect(readFileSync(join(clone, 'build/runs.txt'), 'utf8')).toBe('built;');
});

it('builds once for an install from a git URL, local or global', async () => {
  await git(clone, 'init');
  await git(clone, 'add', '.');
  await git(clone, '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Site');
  const project = join(folder, 'project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  await npm(project, 'install', `git+${pathToFileURL(clone)}`);
  expect(readFileSync(join(project, 'node_modules/site/build/runs.txt'), 'utf8')).toBe('built;');

  await npm(
    project,
    'install',
    '--global',
    '--prefix',
    join(folder, 'global'),
    `git+${pathToFileURL(clone)}`,
  );
  const modules = join(folder, 'global', IS_WINDOWS ? '' : 'lib', 'node_modules');
  expect(readFileSync(join(modules, 'site/build/runs.txt'), 'utf8')).toBe('built;');
});
