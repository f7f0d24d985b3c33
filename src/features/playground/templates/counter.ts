import type { Files } from '../../../protocol/program';

export const counter: Files = {
  'index.jsx': `import dva from 'dva';
import count from './models/count';
import Counter from './routes/Counter';

const app = dva({
  onError: (error) => console.error(error),
});
app.model(count);
app.router(() => <Counter />);
app.start('#root');
`,
  'models/count.js': `const delay = (ms) =>
  new Promise((resolve) => setTimeout(resolve, ms));

export default {
  namespace: 'count',
  state: 0,
  reducers: {
    add: (count) => count + 1,
  },
  effects: {
    *addLater(action, { call, put }) {
      yield call(delay, 1000);
      yield put({ type: 'add' });
    },
  },
};
`,
  'routes/Counter.jsx': `import { connect } from 'dva';

function Counter({ count, dispatch }) {
  return (
    <>
      <h1>Count: {count}</h1>
      <button onClick={() => dispatch({ type: 'count/add' })}>
        Add
      </button>
      <button
        onClick={() => dispatch({ type: 'count/addLater' })}
      >
        Add in a second
      </button>
    </>
  );
}

export default connect(({ count }) => ({ count }))(Counter);
`,
};
