import { DEFAULT_STACK } from '../../../src/protocol/stacks/list';
import { importableIn } from '../../../src/protocol/stacks/stack';
import { expect, test } from '../../support/frameTest';
import { CORPUS } from '../fixtures/corpus';

const snippet = (source, kind = 'snippet') => ({ kind, files: { 'index.jsx': source } });

// tests/wide/corpus.spec.ts runs the same programs from their downloads.
for (const [name, { files, prints }] of Object.entries(CORPUS)) {
  test(`the corpus: ${name}`, async ({ frame }) => {
    await frame.run(files);
    await frame.until(() => frame.rows(['log']).length >= prints.length || frame.all('problem').length > 0);
    expect(frame.all('problem')).toEqual([]);
    expect(frame.rows(['log', 'error'])).toEqual(prints);
  });
}

test('a picture that is empty or not there is a warning, and the program runs', async ({ frame }) => {
  await frame.run({
    'index.js': `import big from './big.png'; import './a.css'; console.log(big);`,
    'big.png': '',
    'a.css': `a { background: url(./gone.png), url(/served.png); content: 'url(./text.png)'; }`,
  });
  expect(frame.rows()).toEqual([
    expect.stringMatching(/^big\.png does not hold a picture/),
    "a.css: cannot find './gone.png', so nothing shows in its place.",
    'data:,',
  ]);
});

test('every library can be imported, quietly', async ({ frame }) => {
  const imports = importableIn(DEFAULT_STACK).map(
    (name, index) => `import * as library${index} from '${name}';`,
  );
  const sizes = importableIn(DEFAULT_STACK).map(
    (name, index) => `Object.keys(library${index}).length || console.log('${name}');`,
  );
  await frame.run([...imports, ...sizes, `console.log('all in');`].join('\n'));
  expect(frame.all('problem')).toEqual([]);
  expect(frame.rows()).toEqual(['all in']);
});

test("the program's redux, react-redux and history are dva's, and its redux-saga is not", async ({
  frame,
}) => {
  await frame.run(`
    import * as dva from 'dva';
    import { effects } from 'dva/saga';
    import { bindActionCreators } from 'redux';
    import { connect } from 'react-redux';
    import { createHashHistory } from 'history';
    import * as modern from 'redux-saga/effects';
    console.log(dva.connect === connect, dva.bindActionCreators === bindActionCreators, dva.createHashHistory === createHashHistory);
    console.log(Object.keys(effects).includes('debounce'), Object.keys(modern).includes('debounce'));`);
  expect(frame.rows()).toEqual(['true true true', 'false true']);
});

test('a project as dva-cli laid it out runs unchanged', async ({ frame }) => {
  await frame.run({
    'src/index.js': `import dva from 'dva';
      import './index.css';
      const app = dva();
      app.model(require('./models/count').default);
      app.router(require('./router').default);
      app.start('#root');
      if (module.hot) module.hot.accept();
      console.log(process.env.NODE_ENV);`,
    'src/index.css': 'html, :global(#root) { color: rgb(1, 2, 3); }',
    'src/config.json': '{ "start": 4 }',
    'src/models/count.ts': `import { start } from '@/config.json';
      export default { namespace: 'count', state: start, reducers: { add: (count: number) => count + 1 } };`,
    'src/router.js': `import { Router, Route } from 'dva/router';
      import Home from './routes/Home';
      export default ({ history }) => <Router history={history}><Route path="/" component={Home} /></Router>;`,
    'src/routes/Home/index.js': `import React from 'react';
      import { connect } from 'dva';
      import styles from './style.less';
      @connect(({ count }) => ({ count }))
      export default class Home extends React.Component {
        add = () => this.props.dispatch({ type: 'count/add' });
        render() { return <button className={styles.big} onClick={this.add}>{this.props.count}</button>; }
      }`,
    'src/routes/Home/style.less': `@import '~@/theme'; .big { font-size: (@size * 2); }`,
    'src/theme.less': '@size: 15px;',
  });
  expect(frame.all('problem')).toEqual([]);
  const button = frame.preview.getByRole('button');
  await button.click();
  await expect(button).toHaveText('5');
  await expect(button).toHaveClass(/^style__big___\w{5}$/);
  await expect(button).toHaveCSS('font-size', '30px');
  await expect(button).toHaveCSS('color', 'rgb(1, 2, 3)');
  expect(frame.rows()).toEqual(['development']);
  expect(frame.all('painted').at(-1).height).toBeGreaterThan(30);
});

test('style sheets compose, import, and stay global when imported for their effect', async ({ frame }) => {
  await frame.run({
    'index.js': `import styles from './card.css';
      import './page.css';
      document.body.innerHTML = '<p class="plain ' + styles.card + '">text</p>';
      console.log(styles.card.replace(/___\\w+/g, ''));`,
    'card.css': `.card { composes: box from './base.css'; } :global(.plain) { margin: 7px; }`,
    'base.css': '.box { padding: 9px; }',
    'page.css': `@import './more.css'; .plain { width: 50px; }`,
    'more.css': '.plain { height: 60px; }',
  });
  expect(frame.rows()).toEqual(['card__card base__box']);
  const styles = { margin: '7px', padding: '9px', width: '50px', height: '60px' };
  for (const [name, value] of Object.entries(styles))
    await expect(frame.preview.locator('p')).toHaveCSS(name, value);
});

for (const [file, source] of [
  ['a.css', '.a { color: red; }\n.b { color: red;'],
  ['a.css', `\n@import './nope.css';`],
  ['a.less', '.a { color: red; }\n.b { color: @nope; }'],
  ['a.less', `\n@import './nope';`],
  ['a.less', `\n@import './index';`],
  ['a.json', '{\n"a": 1,, }'],
]) {
  test(`a fault in ${JSON.stringify(source)} names its file and line`, async ({ frame }) => {
    await frame.run({ 'index.js': `import a from './${file}';`, [file]: source });
    expect(frame.all('problem')).toMatchObject([{ kind: 'compile', location: { file, line: 2 } }]);
  });
}

for (const [form, program] of Object.entries({
  element: snippet('// A comment.\n<p>{1 + 1} cups</p>; // Another.'),
  function: snippet('function Cups() {\n  const [cups] = useState(2);\n  return <p>{cups} cups</p>;\n}'),
  arrow: snippet(`import cx from 'classnames';\n() => <p>{cx(2, { cups: true })}</p>`),
  class: snippet('class Cups extends React.Component { render() { return <p>2 cups</p>; } }'),
  noInline: snippet(
    `import React from 'react';\nconst { useState } = React;\nconst Cups = () => <p>{useState(2)[0]} cups</p>;\nrender(<Cups />);`,
    'snippet-no-inline',
  ),
})) {
  test(`react-live evaluates a snippet: ${form}`, async ({ frame }) => {
    await frame.run(program);
    expect([...frame.all('problem'), ...frame.rows()]).toEqual([]);
    await expect(frame.preview.locator('#root')).toHaveText('2 cups');
  });
}

const RENDER = `import { createRoot } from 'react-dom/client';\nconst show = (element) => createRoot(document.getElementById('root')).render(element);`;

for (const [where, program, message] of [
  ['the top level', '\n\nnull.name;', /TypeError: Cannot read properties of null/],
  ['a timer', `\nsetTimeout(() => {\n  throw new Error('late');\n});`, /Error: late/],
  ['a promise', `\n(async () => {\n  throw new Error('later');\n})();`, /Error: later/],
  ['a thrown string', `\nsetTimeout(() => {\n  throw 'bare';\n});`, /Uncaught bare/],
  ['a rejected string', `\n\nPromise.reject('bare');`, /Uncaught bare/],
  ['a library', `import dva from 'dva';\n\ndva().model({});`, /namespace should be defined/],
  [
    'a missing function',
    `import { version } from 'react';\n\nversion();`,
    /^TypeError: version is not a function/,
  ],
  ['a render', `${RENDER}\nfunction Broken() { throw new Error('no'); }\nshow(<Broken />);`, /Error: no/],
  ['a child that React refuses', `${RENDER}\nshow(<p>{{ a: 1 }}</p>);`, /Objects are not valid/],
  [
    'a snippet',
    snippet('// One.\nfunction Broken() {\n  return <p>{missing}</p>;\n}'),
    /missing is not defined/,
  ],
  [
    'a noInline snippet',
    snippet('\n\nrender(<p>{missing}</p>);', 'snippet-no-inline'),
    /missing is not defined/,
  ],
]) {
  test(`an error in ${where} is reported with its line`, async ({ frame }) => {
    await frame.run(program);
    await frame.until(() => frame.all('problem').length > 0);
    expect(frame.all('problem')).toMatchObject([
      { message: expect.stringMatching(message), location: { line: 3 } },
    ]);
  });
}

test('a name that a library lacks is a warning, as with webpack', async ({ frame }) => {
  await frame.run(`import { conect } from 'dva';\nconsole.log(conect);`);
  expect(frame.rows()).toEqual([
    `index.js:1: 'dva' has no export named 'conect'. Did you mean 'connect'?`,
    'undefined',
  ]);
});

test('a flood of rows keeps the last 5,000 and counts the rest', async ({ frame }) => {
  await frame.run('for (let row = 1; row <= 12000; row += 1) console.log(row);');
  expect(frame.rows()).toEqual(Array.from({ length: 5000 }, (_, index) => String(7001 + index)));
  expect(frame.all('console-dropped')).toEqual([{ type: 'console-dropped', count: 7000 }]);
});
