import type { DiagnosisId } from '../../../src/protocol/diagnosis';
import type { Files } from '../../../src/protocol/program';
import { DIAGNOSES } from '../../../src/protocol/sentences/tables/diagnoses';
import { expect, test } from '../../support/frameTest';

/** A comment that marks the line at which a diagnosis should point. */
const HERE = '// ←';
export const markedLine = (text: string): number => text.split(HERE)[0].split('\n').length;

interface Parts {
  imports?: string;
  options?: string;
  /** Runs before `app.start()`. */
  setup?: string;
  reducers?: string;
  effects?: string;
  /** Runs after it. `go(type)` dispatches and does not wait; `run(type)` waits for the effect to settle. */
  then?: string;
}

/** A dva app with a `todos` model. Unless `then` says otherwise, it runs the effect `load` twice. */
export const app = ({
  imports = '',
  options = 'onError() {}',
  setup = '',
  reducers = '',
  effects = '',
  then,
}: Parts) => `
import dva from 'dva';
${imports}
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const query = async (page) => ({ list: ['milk'], page });
const app = dva({ ${options} });
app.model({
  namespace: 'todos',
  state: { list: [{ done: false }], count: 0 },
  reducers: {
    save: (state, { payload }) => ({ ...state, payload }),
    ${reducers}
  },
  effects: {
    ${effects}
  },
});
${setup}
app.router(() => null);
app.start();
const { dispatch, getState } = app._store;
const run = (type, more) => Promise.resolve(dispatch({ type, ...more })).catch(() => {});
const go = (type, more) => void run(type, more);
${then ?? "await run('todos/load'); await run('todos/load');"}`;

/** A dva app whose effect `load` has this body. */
export const effect = (body: string, parts: Parts = {}): string =>
  app({
    ...parts,
    effects: `*load(action, { put, call, select, take, all, race, fork }) {\n${body}\n},\n${parts.effects ?? ''}`,
  });

/** A dva app that renders the `App` which `code` defines. Its effect `load` waits, then saves. */
export const view = (code: string): string => `
import dva, { connect, useDispatch, useSelector } from 'dva';
import { routerRedux } from 'dva/router';
import createLoading from 'dva-loading';
import { Component, useEffect, useRef, useState } from 'react';
const app = dva({ onError() {} });
app.model({
  namespace: 'todos',
  state: {},
  reducers: { save: (state, { payload }) => ({ payload }) },
  effects: { *load(_, { call, put }) {
    yield call(() => new Promise((resolve) => setTimeout(resolve, 15)));
    yield put({ type: 'save', payload: ['milk'] });
  } },
});
${code}
app.router(() => <App />);
app.start('#root');`;

/** A plain redux store running redux-saga 1.x. `code` defines `root`, and may define `reducer`. */
export const sagas = (code: string, then = ''): string => `
import { applyMiddleware, createStore } from 'redux';
import createSagaMiddleware from 'redux-saga';
import { all, call, delay, put, select, take, takeEvery } from 'redux-saga/effects';
${code}
const middleware = createSagaMiddleware();
const store = createStore(typeof reducer === 'function' ? reducer : (state = 0) => state, applyMiddleware(middleware));
middleware.run(root);
${then}`;

/** Timers run in order, so this one comes after every check that the program's last action left waiting. */
const FINISH = "\n;setTimeout(() => console.info('finished'), 110);";

type Case = string | Files;
/** A program, and words from the message that it should get. */
type Mistake = [program: Case, words: string];

/** Tests that each mistake gets the diagnosis once, and nothing else, and that right programs get none. */
export function describeDiagnosis(
  id: DiagnosisId,
  mistakes: Record<string, Mistake>,
  right: Record<string, Case>,
): void {
  const define = (title: string, program: Case, words?: string): void =>
    test(`${id} ${title}`, async ({ frame }) => {
      const files = typeof program === 'string' ? { 'index.js': program } : program;
      await frame.start({ ...files, 'index.js': files['index.js'] + FINISH });
      await frame.until(() => frame.rows().includes('finished') || frame.all('problem').length > 0);
      if (words === undefined) {
        expect([...frame.all('diagnosis'), ...frame.all('problem')]).toEqual([]);
        return;
      }

      await frame.until(() => frame.all('diagnosis').length > 0);
      expect(frame.all('diagnosis').map((event) => event.id)).toEqual([id]);
      const [{ form, values, location }] = frame.all('diagnosis');
      const message = DIAGNOSES[`diagnosis.${id}.${form}`];
      expect(message.replace(/\{(\w+)\}/g, (_, name) => values[name])).toContain(words);
      const marked = Object.entries(files).find(([, text]) => text.includes(HERE));
      if (marked) expect(location).toEqual({ file: marked[0], line: markedLine(marked[1]) });
    });

  for (const [title, [program, words]] of Object.entries(mistakes)) define(`names ${title}`, program, words);
  for (const [title, program] of Object.entries(right)) define(`lets pass ${title}`, program);
}
