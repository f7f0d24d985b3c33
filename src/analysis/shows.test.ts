import { expect, test } from 'vitest';
import { forecastShows } from './shows';

const DVA = "import dva from 'dva';\nconst app = dva();\n";
const NOTHING = { preview: false, addressBar: false, store: false, consoleRows: 0 };

test.each([
  ['console.log(1); console.warn(2);', { consoleRows: 2 }],
  ['for (const n of [1, 2]) console.log(n);\n// → 1\n// → 2', { consoleRows: 2 }],
  ["// console.log(app.start('#root'))\n/* <Router> */", {}],
  ["fetch('http://a'); console.log(1);", { consoleRows: 1 }],
  [`${DVA}app.start();`, { store: true }],
  [`${DVA}app.start('#root');`, { store: true, preview: true }],
  [`${DVA}app.router(() => <Router />);`, { store: true, addressBar: true }],
  ["import { createStore } from 'redux';\ncreateStore(todos);", { store: true }],
  ["import zoro from '@opcjs/zoro';\nzoro().start();", {}],
  ["describe('a', () => {\n  it('b', run);\n  test.skip('c', run);\n});", { tests: 2 }],
  ['const help = "app.start(root), console.log(1)";', {}],
  ["const note = <p>It's at http://a</p>; console.log(note);", { consoleRows: 1 }],
  ["const { createStore } = require('redux');\ncreateStore(todos);", { store: true }],
  ['function createStore(reducer) {}', {}],
  ['createRoot(node).render(<p />);', { preview: true }],
])('%s', (code, shows) => {
  expect(forecastShows({ kind: 'project', files: { 'index.js': code } })).toEqual({ ...NOTHING, ...shows });
});

test('a snippet always has a preview', () => {
  expect(forecastShows({ kind: 'snippet', files: { 'index.jsx': '<p />' } }).preview).toBe(true);
});
