import { expect, test } from '../../support/frameTest';
import { COUNTER, dvaApp, ROUTED } from './programs';

const gather = (frame, key) => frame.all('trace').flatMap((trace) => trace[key]);
const ownActions = (frame) => gather(frame, 'actions').filter(({ bookkeeping }) => !bookkeeping);
const causes = (frame) => ownActions(frame).map(({ type, cause }) => `${type} by ${cause.kind}`);
const lineOf = (code, text) => code.split('\n').findIndex((line) => line.includes(text)) + 1;

test('actions and steps know their cause and their line', async ({ frame }) => {
  await frame.run(COUNTER);
  await frame.preview.getByRole('button', { name: 'Later' }).click();
  await frame.until(() => gather(frame, 'runs').some(({ outcome }) => outcome === 'done'));
  expect(causes(frame)).toEqual(['count/addLater by component', 'count/add by effect']);
  expect(ownActions(frame).map(({ location }) => location.line)).toEqual([
    lineOf(COUNTER, '>Later<'),
    lineOf(COUNTER, 'yield put'),
  ]);
  expect(
    gather(frame, 'steps').find(({ verb, outcome }) => verb === 'call' && outcome === 'done'),
  ).toMatchObject({
    subject: 'lookUp',
    args: [{ text: '5' }],
    result: { text: '10' },
    location: { file: 'index.js', line: lineOf(COUNTER, 'yield call') },
  });
});

test('a call of fetch itself goes by that name', async ({ frame }) => {
  const model = `{ namespace: 'a', state: 0, effects: { *load(_, { call }) { yield call(fetch, '/api/todos'); } } }`;
  await frame.run(dvaApp(model, `useEffect(() => void dispatch({ type: 'a/load' }), []);`));
  await frame.until(() => gather(frame, 'runs').some(({ outcome }) => outcome === 'done'));
  expect(gather(frame, 'steps').find(({ verb }) => verb === 'call').subject).toBe('fetch');
});

test('time travel shows past routes and states, runs nothing again and loses nothing', async ({ frame }) => {
  await frame.run(ROUTED);
  expect(frame.all('problem')).toEqual([]);
  const heading = frame.preview.getByRole('heading');
  await heading.getByRole('link').click();
  await expect(heading).toHaveText('Users: Ada,Lin');
  await frame.preview.getByRole('button', { name: 'Leave' }).click();
  await frame.until(() => causes(frame).length >= 9);
  expect(causes(frame).toSorted()).toEqual([
    '@@router/CALL_HISTORY_METHOD by component',
    // dva calls each history listener at once, so ConnectedRouter reports the first address twice.
    ...Array(4).fill('@@router/LOCATION_CHANGE by router'),
    'users/add by effect',
    'users/add by effect',
    'users/load by component',
    'users/load by subscription',
  ]);

  const seen = () => [frame.rows(), gather(frame, 'actions').length, frame.all('address').length];
  await expect(heading).toHaveText('Home');
  const before = seen();
  const [first, second] = ownActions(frame).filter(({ type }) => type === 'users/add');
  for (const [after, text, url] of [
    [second.id, 'Users: Ada,Lin', '/#/users'],
    [first.id, /^Users: (Ada|Lin)$/, '/#/users'],
    [0, 'Home', '/#/'],
    [second.id, 'Users: Ada,Lin', '/#/users'],
    [null, 'Home'],
  ]) {
    const states = frame.all('state').length;
    await frame.send({ type: 'travel', after });
    await expect(heading).toHaveText(text);
    await frame.until(() => frame.all('state').length > states);
    expect(frame.all('past-address').at(-1).url).toBe(url);
  }
  expect(seen()).toEqual(before);

  await heading.getByRole('link').click();
  await expect(heading).toHaveText('Users: Ada,Ada,Lin,Lin');
  expect(frame.all('problem')).toEqual([]);
});

test("time travel shows dva-loading's flag as it was while each action was the latest", async ({ frame }) => {
  const model = `{ namespace: 'a', state: 0, reducers: { save: (count) => count + 1 }, effects: {
    *load(_, { call, put }) { yield call(delay, 1); yield put({ type: 'save' }); },
    *ping(_, { call }) { yield call(delay, 1); },
  } }`;
  const view = `window.send = (type) => dispatch({ type: 'a/' + type });
    return <output>{state.a} {String(state.loading.global)}</output>;`;
  await frame.run(`import createLoading from 'dva-loading';\n${dvaApp(model, view, '...createLoading()')}`);
  const output = frame.preview.locator('output');
  for (const type of ['load', 'ping', 'save']) await output.evaluate((_, sent) => window.send(sent), type);
  await frame.until(() => ownActions(frame).length === 4);
  const [load, save, ping] = ownActions(frame);
  for (const [{ id }, withBookkeeping, text] of [
    [load, true, '0 true'],
    [save, true, '1 false'],
    [ping, true, '1 true'],
    [load, false, '0 false'],
  ]) {
    await frame.send({ type: 'travel', after: id, withBookkeeping });
    await expect(output).toHaveText(text);
  }
});

test('the present goes on during time travel, and using the app returns to it', async ({ frame }) => {
  await frame.run(`${COUNTER}
    window.later = () => app._store.dispatch({ type: 'count/addLater' });`);
  const output = frame.preview.locator('output');
  await frame.preview.getByRole('button', { name: 'Add' }).click();
  await expect(output).toHaveText('1');
  await frame.send({ type: 'travel', after: 0 });
  await expect(output).toHaveText('0');
  await output.evaluate(() => window.later());
  await expect(output).toHaveText('0');
  await frame.preview.getByRole('button', { name: 'Add' }).click();
  await expect(output).toHaveText('12');
  await frame.until(() => frame.all('returned-to-now').length === 1);
});

test('a request belongs to the run that made it, by fetch or by axios', async ({ frame }) => {
  const effects = `{
    *byFetch(_, { call }) { yield call(fetch, '/api/todos'); },
    *byAxios(_, { call }) { yield call(axios.get, '/api/users'); },
    *idle(_, { call }) { yield call(delay, 1); },
  }`;
  const view = `useEffect(() => ['idle', 'byAxios', 'byFetch'].forEach((name) => dispatch({ type: 'a/' + name })), []);`;
  await frame.run(
    `import axios from 'axios';\n${dvaApp(`{ namespace: 'a', state: 0, effects: ${effects} }`, view)}`,
  );
  await frame.until(() => gather(frame, 'requests').length === 2);
  const links = gather(frame, 'requests').map(({ request, run }) => [
    gather(frame, 'runs').find(({ id }) => id === run).name,
    frame.all('request-started').find(({ id }) => id === request).url,
  ]);
  expect(Object.fromEntries(links)).toEqual({ 'a/byFetch': '/api/todos', 'a/byAxios': '/api/users' });
});

test('an effect that puts itself for ever is reported within bounds', async ({ frame }) => {
  const model = `{ namespace: 'a', state: 0, effects: { *again(_, { put }) { yield put({ type: 'again' }); } } }`;
  await frame.run(`${dvaApp(model, '')}\napp._store.dispatch({ type: 'a/again' });`);
  await frame.until(() => frame.all('state').length > 0);
  expect(frame.all('problem')).toMatchObject([{ kind: 'stopped' }]);
  expect(gather(frame, 'actions').length).toBeLessThanOrEqual(10_000);
  expect(gather(frame, 'runs').length).toBe(200);
});
