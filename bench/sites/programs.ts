import type { Files } from '../../src/protocol/program';

/** The words after which the benchmark types. They show in the element that has `data-probe`. */
export const MARK = 'clicks, take';

export const COUNTER = `function Counter() {
  const [count, setCount] = React.useState(0);
  return (
    <button data-probe onClick={() => setCount(count + 1)}>
      {count} ${MARK} 1
    </button>
  );
}`;

export const DVA_APP: Files = {
  'index.jsx': `import dva from 'dva';
import count from './models/count';
import router from './router';

const app = dva({ onError: console.error });
app.model(count);
app.router(router);
app.start('#root');
`,
  'router.jsx': `import { Route, Router } from 'dva/router';
import Counter from './routes/Counter';

export default ({ history }) => (
  <Router history={history}>
    <Route path="/" component={Counter} />
  </Router>
);
`,
  'models/count.js': `import { nextStep } from '../services/steps';

export default {
  namespace: 'count',
  state: 0,
  reducers: { add: (count, { payload }) => count + payload },
  effects: {
    *step(action, { call, put }) {
      yield put({ type: 'add', payload: yield call(nextStep) });
    },
  },
};
`,
  'services/steps.js': 'export const nextStep = async () => 1;\n',
  'routes/Counter.jsx': `import { connect } from 'dva';

const Counter = ({ count, dispatch }) => (
  <button data-probe onClick={() => dispatch({ type: 'count/step' })}>
    {count} ${MARK} 1
  </button>
);

export default connect(({ count }) => ({ count }))(Counter);
`,
};

/** A script of about this many lines, whose second line is the one to type on. */
export function longScript(lines: number): Files {
  const functions = Array.from(
    { length: lines / 4 },
    (_, index) => `function price${index}(items) {\n  return items.map(({ cost }) => cost + ${index});\n}\n`,
  );
  const show = `document.body.innerHTML = \`<p data-probe>\n  ${MARK} 1\n</p>\`;\n`;
  return { 'index.js': show + functions.join('\n') };
}

/** Dispatches this many actions on a click, in bursts short enough for the guard, and then says so. */
export const manyActions = (count: number): Files => ({
  'index.jsx': `import dva from 'dva';

const app = dva();
app.model({ namespace: 'count', state: 0, reducers: { add: (count) => count + 1 } });

async function flood({ target }) {
  const { port1, port2 } = new MessageChannel();
  for (let sent = 1; sent <= ${count}; sent += 1) {
    app._store.dispatch({ type: 'count/add' });
    if (sent % 100 === 0) await new Promise((resolve) => { port1.onmessage = resolve; port2.postMessage(0); });
  }
  target.textContent = 'Done';
  console.log('done');
}
app.router(() => <button data-probe onClick={flood}>Dispatch</button>);
app.start('#root');
`,
});

export const RUNAWAYS = [
  'for (;;) {}',
  'for (;;) await 0;',
  `import dva from 'dva';
const app = dva();
app.model({ namespace: 'echo', state: 0, effects: { *again(action, { put }) { yield put({ type: 'again' }); } } });
app.router(() => null);
app.start();
app._store.dispatch({ type: 'echo/again' });`,
];
