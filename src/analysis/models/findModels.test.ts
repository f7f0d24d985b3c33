import { describe, expect, it } from 'vitest';
import { Codebase } from '../Codebase';
import { parseDraft } from '../syntax/parseDraft';
import { findModelFiles, findModels } from './findModels';
import { usesImmer } from './usesImmer';

const names = (handlers) => handlers.map(({ name }) => name).join();
const asFiles = (files) => (typeof files === 'string' ? { 'a.js': files } : files);

/** Each model as `namespace reducers effects`. */
const found = (files, parse?) =>
  findModels(new Codebase(asFiles(files), parse)).map(
    ({ namespace, reducers, effects }) => `${namespace} ${names(reducers)} ${names(effects)}`,
  );

const BODY = "namespace: 'cart', reducers: { add() {} }, effects: { *load() {} }";
const CART = ['cart add load'];

describe('findModels', () => {
  it.each([
    ['an export', `export default { ${BODY} };`],
    ['CommonJS', `module.exports = { ${BODY} };`],
    ['a model beside JSX', `const a = <p>It's</p>; app.model({ ${BODY} });`],
    [
      'a model beside decorators',
      `export default @connect(a) class A { @bind @wait(1) b() {} }; use({ ${BODY} });`,
    ],
    ['TypeScript', { 'a.ts': `const m = <Model>{ ${BODY} } satisfies Model; export default m;` }],
    [
      'a model that is exported and registered',
      {
        'a.js': `export default { ${BODY} };`,
        'b.js': "app.model(require('./a').default); app.model({ ...require('./a').default });",
      },
    ],
    [
      'constants and spreads',
      "const namespace = 'cart', key = 'lo', more = { add() {} }; export default { namespace, reducers: [{ ...more }, undoable], effects: { *[`${key}ad`]() {} } };",
    ],
    [
      'a name from its file',
      { 'pages/cart/model.js': 'export default { reducers: { add() {} }, effects: { *load() {} } };' },
    ],
    [
      'dva-model-extend, through an alias',
      {
        'src/utils/base.js': 'export const base = { reducers: { add() {} } };',
        'src/utils/index.js': "export * from './base';",
        'src/models/a.js':
          "import extend from 'dva-model-extend'; import { base } from 'utils'; export default extend(base, { namespace: 'cart', reducers: {}, effects: { *load() {} } });",
      },
    ],
  ])('reads %s', (_title, files) => expect(found(files)).toEqual(CART));

  it("reads each of a factory's models, and places them", () => {
    const files = {
      'make.js':
        "export default function make({ name, verb = 'load' }) {\n return { namespace: name + 's',\n effects: { *[verb]() {} } }; }",
      'a.js':
        "import make from './make'; export const a = make({ name: 'user' }); app.model(make({ name: 'post', verb: 'get' }));",
    };
    expect(found(files)).toEqual(['users  load', 'posts  get']);
    expect(findModels(new Codebase(files))[0]).toMatchObject({
      file: 'a.js',
      effects: [{ location: { file: 'make.js', line: 3 } }],
    });
  });

  it.each([
    `// export default { ${BODY} };`,
    `export default "{ ${BODY} }";`,
    `export default <pre>namespace: 'a', state: 1</pre>;`,
    "export default { namespace: 'kube-system', name: 'dns' };",
    'export default function ({ namespace, state, reducers }) {}',
  ])('finds none in %s', (text) => {
    expect(found(text)).toEqual([]);
    expect(findModelFiles(new Codebase(asFiles(text)))).toEqual([]);
  });

  it.each([
    "let n = 'a'; n = 'b';",
    "const n = pick() ? 'a' : 'b';",
    "const f = (x) => { if (x) return 'a'; return 'b'; }, n = f(1);",
    'const n = m, m = n;',
    'const f = () => f() + f(), n = f();',
    "import { n } from './a'; export { n };",
  ])('does not guess the namespace after %s', (code) => {
    expect(found(`${code} export default { namespace: n, state: 1 };`)).toEqual(['undefined  ']);
  });

  it('says when it may have missed handlers', () => {
    const isWhole = (text) => findModels(new Codebase(asFiles(text)))[0]?.isWhole;
    expect(isWhole(`export default { ${BODY} };`)).toBe(true);
    expect(isWhole("export default { namespace: 'a', effects: { ...shared() } };")).toBe(false);
  });

  it.each(["yield put({ type: '", 'const a = ', 'yield call(api.'])('reads TypeScript around %s', (typed) => {
    const text = `const m: Model = {\n  namespace: 'cart',\n  effects: {\n    *load({ a }: Action) {\n      ${typed}\n    },\n  },\n  reducers: { add(s: State): State { return 's'; } },\n};\nexport default m;`;
    expect(found({ 'a.ts': text }, parseDraft)).toEqual(CART);
  });
});

it('lists the files that export a model, each model once', () => {
  const model = `export default { ${BODY} };`;
  const files = {
    'cart.js': model,
    'models/made.js': "import make from 'a-package'; export default make('a');",
    'models/broken.js': 'export default {',
    'models/index.js': "export cart from '../cart';",
    'models/again.js': "export default from '../cart';",
    'models/useHook.js': 'export default function useHook() {}',
    'models/cart.test.js': model,
    'mock/cart.js': model,
    'app.js': `app.model({ ${BODY} });`,
  };
  expect(findModelFiles(new Codebase(files))).toEqual(['cart.js', 'models/made.js', 'models/broken.js']);
});

it('sees dva-immer in settings, but not in a comment', () => {
  expect(usesImmer({ '.umirc.js': 'export default { dva: { immer: true } };' })).toBe(true);
  expect(usesImmer({ 'a.js': '// without dva-immer' })).toBe(false);
});
