import { judgeIn } from '../../../scripts/lesson/frameRuns';
import type { Verdict } from '../../../src/workbench/host/verdict';
import type { Files } from '../../../src/protocol/program';
import type { BareFrame } from '../../support/bareFrame';

const IMPORTS = `import {
  address, allow, assert, back, createApp, diagnoses, errors, expect, forward, logs, navigate, requirement, screen, server,
  settled, sleep, store, tests, text, texts, user, vi, waitFor, warnings, within,
} from 'check';`;

/** Judges a program by a check that has the whole `check` module imported for it. */
export async function verdictOf(
  frame: BareFrame,
  code: string | Files,
  check: string,
  given?: Files,
): Promise<Verdict> {
  const files = typeof code === 'string' ? { 'index.js': code } : code;
  return (await judgeIn(frame, { program: { kind: 'project', files }, check: `${IMPORTS}\n${check}`, given }))
    .verdict;
}

/** Each requirement's message, or its outcome when it has none. */
export const linesOf = ({ requirements, stop }: Verdict): string[] => [
  ...requirements.map(({ outcome, message }) => message ?? outcome),
  ...(stop ? [`${stop.kind}: ${stop.message}`] : []),
];

export const TODO_APP: Files = {
  'index.js': `
    import { useState } from 'react';
    import dva, { connect } from 'dva';
    import { Link, Route, Router } from 'dva/router';
    import todos from './models/todos';

    const Todos = connect(({ todos }) => todos)(({ list, error, dispatch }) => {
      const [text, setText] = useState('');
      const add = (event) => {
        event.preventDefault();
        dispatch({ type: 'todos/add', payload: text });
        setText('');
      };
      return (
        <form onSubmit={add}>
          <input aria-label="New todo" value={text} onChange={(event) => setText(event.target.value)} />
          <button>Add</button>
          <ul>{list.map((todo) => <li key={todo.text}>{todo.text}</li>)}</ul>
          {error && <p>{error}</p>}
          <Link to="/about">About</Link>
        </form>
      );
    });

    const app = dva();
    app.model(todos);
    app.router(({ history }) => (
      <Router history={history}>
        <Route exact path="/" component={Todos} />
        <Route path="/about" render={() => <h1>About us</h1>} />
      </Router>
    ));
    app.start('#root');`,
  'models/todos.js': `
    export const seen = [];
    export default {
      namespace: 'todos',
      state: { list: [] },
      reducers: {
        add(state, { payload: text }) {
          seen.push(text);
          return { ...state, list: [...state.list, { text }] };
        },
        save: (state, { payload }) => ({ ...state, ...payload }),
      },
      effects: {
        *load(_, { call, put }) {
          const response = yield call(fetch, '/api/todos');
          const body = yield call([response, 'json']);
          yield put({ type: 'save', payload: response.ok ? { list: body } : { error: 'HTTP ' + response.status } });
        },
        *hang(_, { take }) {
          yield take('never');
        },
      },
      subscriptions: { start({ dispatch }) { dispatch({ type: 'load' }); } },
    };`,
};
