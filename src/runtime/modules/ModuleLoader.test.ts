import { describe, expect, it } from 'vitest';
import * as dialect from '../compile/dialect/part';
import { toJavaScript } from '../compile/toJavaScript';
import { runInNode } from '../fixtures/runInNode';

describe('ES module behaviour', () => {
  it('keeps bindings live and read-only', async () => {
    const said = await runInNode({
      'index.js': `import { count, add } from './count';
        add(); say(count, { count });
        try { count = 5; } catch (error) { say(error.name); }
        try { ({ count } = { count: 5 }); } catch (error) { say(error.name); }`,
      'count.js': 'export let count = 0; export const add = () => count++;',
    });
    expect(said).toEqual([[1, { count: 1 }], 'TypeError', 'TypeError']);
  });

  it('hoists imports, runs each module once and does not pause between them', async () => {
    const said = await runInNode({
      'index.js': `say('index'); import './a'; import './b';`,
      'a.js': `import './b'; say('a'); Promise.resolve().then(() => say('microtask'));`,
      'b.js': `say('b');`,
    });
    expect(said).toEqual(['b', 'a', 'index', 'microtask']);
  });

  it('in a cycle, has functions ready and constants not', async () => {
    const said = await runInNode({
      'index.js': `import './b'; export const late = 1; export function early() { return 2; } export default function () { return 3; }`,
      'b.js': `import three, { early, late } from './index'; say(early(), three()); try { late; } catch (error) { say(error.name); }`,
    });
    expect(said).toEqual([[2, 3], 'ReferenceError']);
  });

  it('waits for a top-level await without holding up its siblings', async () => {
    const said = await runInNode({
      'index.js': `import { value } from './slow'; import './quick'; say(value);`,
      'slow.js': `say('slow starts'); export const value = await new Promise((go) => setTimeout(go, 1, 'slow ends'));`,
      'quick.js': `say('quick');`,
    });
    expect(said).toEqual(['slow starts', 'quick', 'slow ends']);
  });

  it('passes exports on in every form', async () => {
    const said = await runInNode({
      'index.js': `import * as all from './all'; say(Object.keys(all).sort(), all.b, all.renamed, all.inner.a, all.answer, all['a b']);`,
      'all.js': `export * from './a'; export * from 'redux'; export * as inner from './a'; export { default as renamed } from './a';
        import { a } from './a'; export { a as 'a b' }; export const b = 'own';`,
      'a.js': `export const { a, rest: [b] } = { a: 1, rest: [2] }; export default (3);`,
    });
    expect(said).toEqual([[['a', 'a b', 'answer', 'b', 'inner', 'renamed'], 'own', 3, 1, 42, 1]]);
  });

  it('respects shadowing, missing semicolons and an undefined this', async () => {
    const said = await runInNode({
      'index.js': `import { self, tag } from './a'
        const one = 1
        self()
        if (one) self()
        else self()
        tag\`x\`
        ;((self) => say(self))('inner')
        say(this)`,
      'a.js': 'export function self() { say(this) }\nexport const tag = self',
    });
    expect(said).toEqual([undefined, undefined, undefined, 'inner', undefined]);
  });

  it('runs import() and require() only when they are reached', async () => {
    const said = await runInNode({
      'index.js': `say('index'); if (false) require('./nowhere');
        say(require('./old').twice(2), (await import('./lazy')).default, await import('./gone').catch(() => 'gone'));`,
      'old.js': `say('old'); module.exports = { twice: (n) => n * 2 };`,
      'lazy.ts': `import old, { twice } from './old.js'; import type { T } from './types'; export default twice(old.twice(2)) as T;`,
    });
    expect(said).toEqual(['index', 'old', [4, 8, 'gone']]);
  });

  it.each([
    '@mark("a") @mark("b")\nexport default class Page {}',
    'export default @mark("a") @mark("b") class {}',
    '@mark("a") // why\n@mark("b")\nclass Page {}\nexport default Page;',
  ])('applies class decorators from the inside out: %j', async (source) => {
    const said = await runInNode({
      'index.js': `import Page from './Page'; say(Page.marks);`,
      'Page.js': `const mark = (name) => (Page) => class { static marks = (Page.marks ?? '') + name; };\n${source}`,
    });
    expect(said).toEqual(['ba']);
  });

  it('runs text with CRLF, a byte-order mark and no-break spaces as the clean text', async () => {
    const said = await runInNode({
      'index.js': "\uFEFFimport\u00A0data from './a.json';\r\nsay(`a\r\nb\u00A0c`, data);",
      'a.json': '\uFEFF{\u00A0"a": 1 }',
    });
    expect(said).toEqual([['a\nb c', { a: 1 }]]);
  });
});

it.each([
  ['index.js', "export a,\n* as b from './a';\nexport\ndefault from './a';"],
  ['index.js', '@(String)\nexport\nclass A {\n}'],
  ['index.ts', 'export namespace A.B\n{\nexport\nconst a = 1;\n}'],
  ['index.ts', 'class A {\nprivate a:\nnumber = 1;\n[1\n] = 2;\nconstructor(\nprivate b) {}\n}'],
])('moves no line of %s: %j', (file, source) => {
  const lines = toJavaScript(file, `${source}\nlast();`, 'automatic', dialect).code.split('\n');
  expect(lines.indexOf('last();')).toBe(source.split('\n').length);
});

describe('faults found before anything runs', () => {
  const files = {
    'models/todos.js': 'export const list = [];',
    'page.js': 'export default 1;',
    'a.scss': '',
    'a.vue': '',
    'a.png': '',
    'types.ts': 'export type Todo = 1; const own = 1;',
  };

  it.each([
    [`import x from 'nope';`, /'nope', imported by index\.js\. The libraries available here are: react, /],
    [`import x from 'dva/rooter';`, /Did you mean 'dva\/router'/],
    [`import x from './modles/todos';`, /'\.\/modles\/todos'.*Did you mean '\.\/models\/todos'/],
    [`import x from 'models/todos';`, /Did you mean '\.\/models\/todos'/],
    [`import x from './constructor';`, /The other files are: models\/todos\.js, page\.js/],
    [`import { lsit, lost } from './page';`, /no export named 'lsit'. It has a default export/],
    [`import { lists } from './models/todos';`, /Did you mean 'list'/],
    [`import todos from './models/todos';`, /no default export. It exports: list/],
    ['let a; let a;', /'a' has already been declared/],
    ['const a = <p>;', /Unterminated JSX/],
    ['class A { @bound go() {} }', /not on their members/],
    ['@connect() class A { @Bind() @Debounce(9) go() {} }', /not on their members/],
    ['@connect() class A { go() { let a, a; } }', /'a' has already been declared/],
    [`import styles from './a.scss';`, /^a\.scss is Sass/],
    [`import './a.vue';`, /^a\.vue cannot be imported here/],
    [`import { url } from './a.png';`, /no export named 'url'. It has a default export/],
    [`export { Tood } from './types';`, /no export named 'Tood'/],
    [`export { own } from './types';`, /no export named 'own'/],
    [`import { Todo } from './types'; say(Todo);`, /no export named 'Todo'/],
    ['const a = “hi”;', /“ \(U\+201C\)/],
    ["const a = 'hi’;", /’ \(U\+2019\)/],
    ['say(1)；', /； \(U\+FF1B\) only looks like ;/],
    ['say（{\n  a: 1,\n});', /（ \(U\+FF08\)/],
    ['say(“two words”);', /“ \(U\+201C\)/],
    ['say(<p>你好，世界</p> 2);', /^Unexpected token/],
    ['say（1);', /（ \(U\+FF08\)/],
    ["say('你好，世界'，2);", /， \(U\+FF0C\)/],
    ['const a = <p id=“x” />;', /“ \(U\+201C\)/],
    ['const a\u200B = 1;', /invisible character \(U\+200B\)/],
    ["say('你好，世界' 2);", /^Unexpected token/],
  ])('%s', async (line, message) => {
    await expect(runInNode({ ...files, 'index.js': `say('ran');\n${line}` })).rejects.toMatchObject({
      message: expect.stringMatching(message),
      location: { file: 'index.js', line: 2 },
    });
  });

  it('mentions the default export of a file that has named ones too', async () => {
    const run = runInNode({
      'index.js': `import { receipt } from './receipt';`,
      'receipt.js': 'export const SHOP = 1; export default function receipt() {}',
    });
    await expect(run).rejects.toThrow(/It exports: SHOP\. It has a default export/);
  });
});

it.each(['notes.yaml', 'query.graphql', 'row.tpl'])('gives the text of %s', async (file) => {
  expect(await runInNode({ 'index.js': `import text from './${file}'; say(text);`, [file]: 'a: 1' })).toEqual(
    ['a: 1'],
  );
});
