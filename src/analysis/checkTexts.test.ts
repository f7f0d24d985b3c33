import { expect, test } from 'vitest';
import { findCheckTexts } from './checkTexts';
import { parseScript } from './syntax/parseScript';

const find = (code: string) => findCheckTexts(parseScript('check.js', code));

test.each([
  [
    `requirement('It adds', () => { expect(sum('a b'), 'the sum').toBe('not this'); assert(ok, 'It ' + 'failed.'); });`,
    ['It adds', 'the sum', 'It failed.'],
  ],
  ['expect(1, `the row ${row.id} of ${list().length}, ${id}`)', ['the row {id} of {length}, {id2}']],
  [
    `const label = 'the list'; expect(a, label); expect(b, ok ? label : 'the rest');`,
    ['the list', 'the rest'],
  ],
  [
    `function notices(when, from) { requirement(\`A test fails \${when}\`, () => tests.expectToFail(when)); }
     notices('when add breaks', 'a + b');`,
    ['A test fails {when}', 'when add breaks'],
  ],
  [
    "for (const [title, path] of [['Home opens', '/']]) requirement(title, () => expect(1, `at ${path}`));",
    ['Home opens', 'at {path}'],
  ],
  [
    `const rows = [{ title: 'One', code: 'a b' }]; rows.forEach(({ title }) => requirement(title, run));`,
    ['One'],
  ],
])('finds the texts of %s', (code, texts) => {
  expect(find(code)).toEqual({ texts, unknownLines: [] });
});

test('names the line of a text that cannot be followed', () => {
  expect(find(`expect(1);\nexpect(1, describe(row));`)).toEqual({ texts: [], unknownLines: [2] });
});
