import { toString } from 'mdast-util-to-string';
import { expect, test } from 'vitest';
import { dva, isolate, load, newApp, start } from './fixtures/installed';
import { namesIn, page } from './fixtures/pages';

const logged = isolate();

const keys = (object) => Object.keys(object).filter((key) => key !== '__esModule');

/** The options that a function reads from the object that it is given. */
async function optionsReadBy(use, options = {}) {
  const read = new Set();
  await use(new Proxy(options, { get: (target, key) => read.add(key) && target[key] }));
  return [...read];
}

const INSTALLED = {
  'Options of dva()': () =>
    optionsReadBy(
      (options) => {
        const app = dva.default(options);
        const effects = {
          *load(_, { put }) {
            yield put({ type: 'save' });
          },
        };
        app.model({ namespace: 'todos', state: 0, effects });
        app.router(() => null);
        app.start();
        return app._store.dispatch({ type: 'todos/load' });
      },
      { history: dva.createMemoryHistory() },
    ),
  'The app': () => keys(start().app).filter((key) => !key.startsWith('_')),
  'Effect types': () => {
    start({ effects: { load: [function* () {}, { type: 'unknown' }] } });
    return /effect type should be (.*)/.exec(logged.join('\n'))[1].split(/, | or /);
  },
  'Helpers of an effect': () =>
    start({
      effects: {
        *list(_, helpers) {
          return yield helpers.call(() =>
            keys(helpers).flatMap((name) => [name, ...keys(helpers[name]).map((key) => `${name}.${key}`)]),
          );
        },
      },
    }).run('list'),
  'Arguments of a subscription': () => {
    let names;
    start({
      subscriptions: { setup: (api, ...rest) => (names = [...keys(api), ...rest.map(() => 'report')]) },
    });
    return names;
  },
  Hooks: () => keys(newApp()._plugin.hooks),
  'Exports of dva': () => keys(dva),
  'Exports of dva/router': () => keys(load('dva/router')),
  'Members of routerRedux': () => keys(load('dva/router').routerRedux),
  'Exports of dva/saga': () => keys(load('dva/saga')),
  'Options of createLoading': () => optionsReadBy(load('dva-loading')),
  'The loading state': () => keys(start({}, {}, load('dva-loading')()).getState().loading),
};

test.each(Object.keys(INSTALLED))('the table "%s" lists exactly what is installed', async (heading) => {
  expect(namesIn(heading)).toEqual((await INSTALLED[heading]()).sort());
});

test('the page names the installed versions', () => {
  const version = (name) => load(`${name}/package.json`).version;
  expect(toString(page('api').find(({ type }) => type === 'paragraph'))).toContain(
    `dva ${version('dva')}, which has dva-core ${version('dva-core')}, ` +
      `redux-saga ${version('dva-core/node_modules/redux-saga')} and React Router ${version('react-router-dom')}`,
  );
});

test('the borrowed exports are those of react-redux and Redux', () => {
  for (const name of ['connect', 'connectAdvanced', 'shallowEqual', 'useDispatch', 'useSelector', 'useStore'])
    expect(dva[name], name).toBe(load('react-redux')[name]);
  expect(dva.bindActionCreators).toBe(load('redux').bindActionCreators);
});

test('dva itself exports what its four paths give', () => {
  const { routerRedux, ...router } = load('dva/router');
  expect({ ...dva.router }).toMatchObject(router);
  expect(dva.routerRedux.push).toBe(routerRedux.push);
  expect(dva.saga.effects).toBe(load('dva/saga').effects);
  expect(dva.fetch).toBe(load('dva/fetch'));
  expect(load('dva/fetch')).toBe(load('isomorphic-fetch'));
  expect(keys(dva.dynamic)).toEqual(keys(load('dva/dynamic')));
});
