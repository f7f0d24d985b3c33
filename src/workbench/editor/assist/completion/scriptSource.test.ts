import { CompletionContext } from '@codemirror/autocomplete';
import { javascript } from '@codemirror/lang-javascript';
import { ensureSyntaxTree } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { describe, expect, it } from 'vitest';
import { DEFAULT_STACK } from '../../../../protocol/stacks/list';
import { scriptSource } from './scriptSource';

const FILES = {
  'index.js': '',
  'models/todos.js': `export default { namespace: 'todos', reducers: { add() {}, 'clear-all': () => [] },
    effects: { *load() {}, sync: [function* () {}, { type: 'poll', delay: 9 }], watch: [watch, { type: 'watcher' }] } };`,
  'services/index.js': `export const a = 1, b = 2; export async function query(page) { const inner = 1; }
    const c = 3; export { c as d }; export default function hidden() {}`,
  'app.module.css': '',
};

/** The labels offered where `‸` is. */
async function offered(code: string, path = 'index.js', explicit = false): Promise<string[]> {
  const doc = code.replace('‸', '');
  const created = EditorState.create({ doc, extensions: javascript({ jsx: true }) });
  ensureSyntaxTree(created, doc.length, 60_000);
  const source = scriptSource({
    path,
    stack: DEFAULT_STACK,
    filesAt: () => ({ ...FILES, [path]: doc }),
    loadExports: async () => ({ dva: ['connect', 'useDispatch'] }),
  });
  const result = await source(new CompletionContext(created.update().state, code.indexOf('‸'), explicit));
  return result?.options.map(({ label }) => label) ?? [];
}

const model = (body: string): string => `export default { namespace: 'users', ${body} };`;

describe('completion', () => {
  it.each([
    ['const total = 1; tot‸', ['total', 'const', 'setTimeout']],
    ['function* load(_, { call, put: send }) { const { data } = x; yield ca‸ }', ['call', 'send', 'data']],
    ['Object.‸', ['keys', 'fromEntries']],
    ['const todo = { done: false }; todo.d‸', ['done', 'map']],
    ['[...Object.k‸]', ['keys', 'assign']],
    ["import x from 'd‸'", ['dva', 'dva/router', './models/todos', './services', './app.module.css']],
    ["import('@‸')", ['@/models/todos', '@opcjs/zoro']],
    ['const shop = dva(); shop.‸', ['model', 'router', 'start', 'use']],
    ['dva({ on‸ })', ['onError', 'initialState']],
    ['app.router(({ h‸ }) => null)', ['history']],
    [model('effects: { *load(_, { c‸ }) {} }'), ['call', 'cancelled']],
    [model('effects: { load: [function* (_, { c‸ }) {}, { type: "takeLatest" }] }'), ['call']],
    [model('effects: { load: [function* ({ t‸ }) {}, { type: "watcher" }] }'), ['take']],
    [model('effects: { *load(_, fx) { yield fx.‸ } }'), ['select']],
    [model('effects: { *load(_, { put }) { yield put.‸ } }'), ['resolve']],
    [model('effects: { load: [function* () {}, { type: "‸" }] }'), ['takeLatest', 'poll']],
    [model('subscriptions: { setup({ d‸ }) {} }'), ['dispatch', 'history']],
    [model('reducers: { save() {} }, effects: { *a() { put({ type: "‸" }) } }'), ['save', 'todos/add']],
    [
      model('reducers: { save() {} },\neffects: {\n  *a() {\n    yield put({ type: "s‸\n  },\n},\n'),
      ['save', 'a'],
    ],
    [
      "export default {\n  namespace: 'users',\n  reducers: { save() {} },\n  effects: {\n    *a() {\n      put({ type: '‸",
      ['save'],
    ],
    ["take('‸')", ['todos/load/@@end']],
  ])('%s', async (code, expected) => {
    expect(await offered(code)).toEqual(expect.arrayContaining(expected));
  });

  it.each([
    ["import { connect, u‸ } from 'dva'", ['useDispatch']],
    ["import hidden, {\n  q‸\n} from './services'", ['a', 'b', 'query', 'd']],
    ["import { q‸ } from '@/services/index.js'", ['a', 'b', 'query', 'd']],
    [
      "dispatch({ type: '‸' })",
      ['todos/add', 'todos/clear-all', 'todos/load', 'todos/sync-start', 'todos/sync-stop'],
    ],
    [model('state: [], reducers: {}, e‸'), ['effects', 'subscriptions']],
    ['// cons‸', []],
    ["'Dear cons‸'", []],
    ['<p>Hello. wor‸</p>', []],
    ['const tot‸', []],
    ['1.‸', []],
    ['f(a, ‸)', []],
  ])('offers exactly what fits in %s', async (code, expected) => {
    expect(await offered(code)).toEqual(expected);
  });

  it('offers keys in an empty place when asked', async () => {
    expect(await offered('app.use({ ‸ })', 'index.js', true)).toContain('onEffect');
    expect(await offered('export default {‸}', 'models/users.js', true)).toContain('namespace');
  });

  it('writes paths from the folder of the file', async () => {
    expect(await offered("import x from '.‸'", 'models/users.js')).toEqual(
      expect.arrayContaining(['./todos', '../services']),
    );
  });

  it('offers neither helpers that dva lacks nor helpers in the place of the action', async () => {
    expect(await offered(model('effects: { *load(_, { d‸ }) {} }'))).not.toContain('delay');
    expect(await offered(model('effects: { *load({ p‸ }) {} }'))).not.toContain('put');
    expect(await offered(model('state: s‸'))).not.toContain('subscriptions');
  });
});
