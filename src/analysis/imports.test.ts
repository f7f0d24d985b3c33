import { expect, it } from 'vitest';
import { importsOf, packageOf } from './imports';
import { namesOfferedBy } from './outline';
import { skimImports } from './skim/skimImports';
import { parseScript } from './syntax/parseScript';

it.each([
  ['a.js', "import a, { b } from 'a'; import 'b'; export * from 'c'; export { d } from 'd';", 'abcd'],
  ['a.js', "const a = require('a'); const b = () => import(/* lazy */ `b`); require(name);", 'ab'],
  ['a.js', "// import 'x'\nconst s = \"from 'x'\", t = `require('x')`, r = /import 'x'/;", ''],
  ['a.js', "const p = <p>It's from 'x'</p>; Array.from('x'); loader.require('x'); import 'a';", 'a'],
  ['a.ts', "const n = <number>value; import { Unused } from 'a'; import b = require('b');", 'ab'],
  ['a.tsx', "@connect(a) export class A<T> { @bind b() { return import('a'); } }", 'a'],
])('parsing and skimming agree on %s: %s', (path, text, expected) => {
  expect(importsOf(parseScript(path, text)).map(({ specifier }) => specifier)).toEqual([...expected]);
  expect(skimImports({ [path]: text })).toEqual([...expected]);
});

it('gives the names that each import binds', () => {
  const text = "import a, { b as c } from 'x';\nconst { d: e } = require('y'), f = require('z').g;";
  const described = importsOf(parseScript('a.js', text)).map(({ line, bindings }) => [
    line,
    ...bindings.map(({ imported, local }) => `${imported} as ${local.name}`),
  ]);
  expect(described).toEqual([
    [1, 'default as a', 'b as c'],
    [2, 'd as e'],
    [2, 'g as f'],
  ]);
});

it('names the package of an import', () => {
  expect(['dva/router', '@a/b/c', './a', '@/a'].map(packageOf)).toEqual([
    'dva',
    '@a/b',
    undefined,
    undefined,
  ]);
});

it('names the line at which a file does not parse', () => {
  expect(parseScript('a.js', 'const a = 1;\nconst = 2;')).toMatchObject({ line: 2 });
});

it('offers what a file passes on, and its types', () => {
  const files = { 'a.ts': "export * from './b'; export interface User {}", 'b.js': 'exports.query = 1;' };
  expect(namesOfferedBy(files, './a', 'index.js')).toEqual(['query', 'User']);
});
