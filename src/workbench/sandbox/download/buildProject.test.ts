import { beforeAll, expect, it, vi } from 'vitest';
import site from '../../../../package.json';
import { buildKit } from '../../../plugins/bundling/download/buildKit';
import { COMPILER_PACKAGES, type DownloadKit } from '../../../protocol/site/downloadKit';
import type { Files } from '../../../protocol/program';
import { buildProject } from './buildProject';
import { snippetToModule } from './snippetToModule';

vi.mock('@docusaurus/Translate', () => ({ translate: ({ message }: { message: string }) => message }));
vi.mock('../../../kit/site/locale', () => ({ LANGUAGE: 'en' }));

let kit: DownloadKit;
beforeAll(async () => void (kit = await buildKit(process.cwd())));

const build = (files: Files): Files =>
  buildProject({ name: 'Effects/Put moves on', kind: 'project', files }, kit);
const manifestOf = (files: Files) => JSON.parse(build(files)['package.json'] ?? '');

it('gives a plain program no library and no server', () => {
  const files = { 'index.js': 'console.log(1);' };
  expect(manifestOf(files)).toMatchObject({ name: 'effects-put-moves-on' });
  expect(manifestOf(files).dependencies).toEqual({});
  expect(Object.keys(build(files)).filter((path) => path.includes('server'))).toEqual([]);
});

it("pins each library and its peers to the site's version", () => {
  const { dependencies } = manifestOf({ 'index.js': "import { put } from 'typed-redux-saga';" });
  expect(dependencies).toEqual({
    'redux-saga': site.devDependencies['redux-saga'],
    'typed-redux-saga': site.devDependencies['typed-redux-saga'],
  });
});

it("keeps a team project's layout, its clashing files and its other packages", () => {
  const own = JSON.stringify({ dependencies: { antd: '^4.0.0', umi: '3' } });
  const files = { 'src/index.js': "import 'antd/dist/antd.css';", 'mock/api.js': '', 'package.json': own };
  expect(build(files)).toMatchObject({ 'src/index.js': files['src/index.js'], 'original/package.json': own });
  expect(build(files)['sandbox/server.js']).toContain("from '../mock/api.js'");
  expect(manifestOf(files).dependencies).toEqual({ antd: '^4.0.0' });
});

it.each([
  ["import { Effect } from 'umi'; export let load: Effect;", {}],
  [
    "import type { Effect } from 'umi'; import { type Reducer } from 'umi'; export type { Model } from 'umi';",
    {},
  ],
  ["import { Effect, history } from 'umi'; export let load: Effect = history;", { umi: '3' }],
  ["import umi = require('umi'); umi.go();", { umi: '3' }],
  ["import 'umi';", { umi: '3' }],
])('installs a package only for its values: %s', (code, dependencies) => {
  const files = { 'src/index.ts': code, 'package.json': '{ "dependencies": { "umi": "3" } }' };
  expect(manifestOf(files).dependencies).toEqual(dependencies);
});

it('has a pinned package for all that the compiler imports', () => {
  const imported = [...(kit.files['compiler.mjs'] ?? '').matchAll(/^import .* from "(.+)";$/gm)].map(
    ([, name]) => name,
  );
  expect([...new Set(imported)].sort()).toEqual(COMPILER_PACKAGES);
  for (const name of COMPILER_PACKAGES)
    expect(manifestOf({ 'index.js': '' }).devDependencies[name]).toBe(site.devDependencies[name]);
});

it.each([
  ['<p>Hi</p>', 'export default <p>Hi</p>'],
  [
    "import cx from 'classnames';\n() => useId()",
    "import { useId } from 'react';\n\nimport cx from 'classnames';\nexport default () => useId()",
  ],
  [
    "import { useId } from 'react';\n() => useId()",
    "import { useId } from 'react';\nexport default () => useId()",
  ],
])('turns the snippet %j into a module', (snippet, module) => {
  expect(snippetToModule(snippet, true)).toBe(module);
});
