import { transform } from 'sucrase';
import { expect, test, vi } from 'vitest';
import { dva, fate, isolate, load, pass, start } from './fixtures/installed';
import { cards } from './fixtures/pages';

isolate();
const { delay } = dva.saga;
const CARDS = cards();

/** These are run, as one app, by tests/browser/reference.spec.ts. */
const IN_A_BROWSER = ['Start the app', 'Connect a component', 'Set up routes', 'Load a page on demand'];

/** Runs code with the names in `scope`, and returns the value of the expression `result`. */
function evaluate(source, result, scope = {}) {
  const { code } = transform(source, { transforms: ['imports'] });
  const names = { exports: {}, require: load, ...scope };
  return new Function(...Object.keys(names), `${code}\nreturn ${result};`)(...Object.values(names));
}
/** Runs a card that holds some members of an object. */
const members = (code, scope) => evaluate('', `{\n${code}\n}`, scope);
const modelWith = (request) =>
  evaluate(CARDS['Write a model'], 'exports.default', { require: () => request });
const returning = (value) => ({
  state: 0,
  effects: {
    *load() {
      return yield delay(10, value);
    },
  },
});

const RUNS = {
  async 'Write a model'() {
    const { run, getState } = start(modelWith(async (url) => [url]));
    await run('load');
    expect(getState().todos).toEqual({ list: ['/api/todos'] });
  },
  'Add, remove and update'(code) {
    const { run, getState } = start({ state: [{ id: 1 }, { id: 2 }], reducers: members(code) });
    run('add', { todo: { id: 3 } });
    run('remove', { id: 1 });
    run('finish', { id: 2 });
    expect(getState().todos).toEqual([{ id: 2, done: true }, { id: 3 }]);
  },
  async 'Send a request'(code) {
    const request = evaluate(code, 'exports.default', { fetch: async (_, init) => Response.json([1], init) });
    expect(await request('/api/todos')).toEqual([1]);
    await expect(request('/api/todos', { status: 500 })).rejects.toMatchObject({
      message: 'HTTP 500',
      status: 500,
    });
  },
  async 'Read the state and navigate'(code) {
    const { app, run } = start({ effects: evaluate(code, '{ nextPage }') });
    app.model({ namespace: 'users', state: { page: 1 } });
    await run('nextPage');
    expect(app._history.location).toMatchObject({ pathname: '/users', search: '?page=2' });
  },
  'Show that it is loading'(code) {
    const { run, getState } = start(returning(), {}, load('dva-loading')());
    run('load');
    expect(evaluate(code, 'mapState')(getState())).toEqual({ effect: true, model: true, anything: true });
  },
  async 'Wait for other effects'(code) {
    const { app, run } = start({ effects: members(code) });
    for (const namespace of ['news', 'user', 'cart']) app.model({ namespace, ...returning(namespace) });
    expect(await fate(run('signIn'))).toEqual({ value: { user: 'user', cart: 'cart' } });
  },
  'Choose an effect type'(code) {
    const [worker, watcher] = [vi.fn(), vi.fn()];
    const { run } = start({ effects: members(code, { worker, watcher }) });
    for (const name of ['save', 'search', 'scroll', 'sync-start']) run(name);
    expect([worker.mock.calls.length, watcher.mock.calls.length]).toEqual([4, 1]);
  },
  async 'Time out and cancel'(code) {
    const after = (ms) => start({ effects: evaluate(code, '{ load }', { getTodos: () => delay(ms, [1]) }) });
    expect(await fate(after(10).run('load'))).toEqual({ value: [1] });
    expect(await fate(after(6000).run('load'))).toEqual({ error: 'No answer' });
    const { run } = after(10);
    const stopped = run('load');
    run('stop');
    expect(await fate(stopped)).toEqual({ value: undefined });
  },
  async 'Handle every error in one place'(code) {
    const model = modelWith(() => Promise.reject(new Error('Offline')));
    const subscriptions = { setup: (_, report) => report(new Error('No draft')) };
    const { run, actions } = start({ ...model, subscriptions }, members(code));
    await fate(run('load'));
    expect(actions.filter(({ type }) => type === 'notices/show')).toMatchObject([
      { text: 'No draft' },
      { text: 'Offline', key: 'todos/load' },
    ]);
  },
  async 'Handle one error in its effect'(code) {
    const createTodo = (status) => Promise.reject(Object.assign(new Error(`HTTP ${status}`), { status }));
    const reducers = { refused: (_, { why }) => why };
    const { run, getState, errors } = start({ reducers, effects: members(code, { createTodo }) });
    for (const todo of [422, 500]) await fate(run('submit', { todo }));
    expect([getState().todos, ...errors.map(([error]) => error.message)]).toEqual(['HTTP 422', 'HTTP 500']);
  },
  async 'Subscribe to the address'(code) {
    const { app, getState } = start({ reducers: { load: (count) => count + 1 }, ...members(code) });
    for (const path of ['/users', '/']) app._history.push(path);
    await pass(1);
    expect(getState().todos).toBe(2);
  },
  async 'Write a plugin'(code) {
    const log = vi.fn();
    const plugin = evaluate(code, 'app.plugin', {
      app: {
        use(given) {
          this.plugin = given;
        },
      },
      console: { log },
    });
    expect(await fate(start(returning('done'), {}, plugin).run('load'))).toEqual({ value: 'done' });
    expect(log).toHaveBeenCalledWith('todos/load');
  },
  'Test a model'(code) {
    const request = () => {};
    expect.assertions(2);
    evaluate(code, 'null', { todos: modelWith(request), request, expect });
  },
  'Read the JavaScript'(code) {
    const todo = { id: 1, text: 'Tea' };
    expect(evaluate(code, '[rest, next, byId, wrap("Tea")]', { action: { payload: todo } })).toEqual([
      { text: 'Tea' },
      { ...todo, done: true },
      { 1: todo },
      { text: 'Tea' },
    ]);
  },
};

test('every card is run', () => {
  expect(Object.keys(CARDS).sort()).toEqual([...Object.keys(RUNS), ...IN_A_BROWSER].sort());
});

test.each(Object.keys(RUNS))('the card "%s" works', (title) => RUNS[title](CARDS[title]));
