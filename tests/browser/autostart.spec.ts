import type { BareFrame } from '../support/bareFrame';
import { expect, test } from '../support/frameTest';
import { CART_MODELS } from '../wide/fixtures/downloads';

const dispatch = (frame: BareFrame, type: string, payload: string, others = ''): Promise<void> =>
  frame.send({ type: 'dispatch-written', written: { type, payload, others } });

const result = (frame: BareFrame) =>
  expect.poll(() => frame.all('dispatch-result').at(-1)?.text, { intervals: [20] });

test('models with no entry start by themselves and take actions from the form', async ({ frame }) => {
  await frame.run(CART_MODELS);
  await dispatch(frame, 'cart/add', '{ id: 2 }');
  await expect(frame.preview.getByRole('region', { name: 'state.cart' })).toContainText('Clay teapot');
  await result(frame).toBe('cart/add finished with "added"');

  await dispatch(frame, 'cart/save', 'Green tea');
  await result(frame).toContain('Text needs quotes');
  expect([frame.all('problem'), frame.rows()]).toEqual([[], []]);

  await dispatch(frame, 'cart/add', '');
  await frame.until(() => frame.all('problem').length > 0);
  expect(frame.all('problem')).toMatchObject([{ location: { file: 'src/models/cart.js', line: 8 } }]);
  await result(frame).toMatch(/^cart\/add failed: Cannot read/);
});

test('a model with a missing import is named, and the others start', async ({ frame }) => {
  await frame.run({
    'models/login.js': "import { message } from 'antd';\nexport default { namespace: 'login', state: {} };",
    'count.ts': `export default { namespace: 'count', state: { n: 0 }, reducers: { add(state: any) { state.n++; } } };`,
    '.umirc.js': 'export default { dva: { immer: true } };',
  });
  expect(frame.all('problem')).toMatchObject([
    { message: expect.stringMatching(/'antd', imported by models\/login/) },
  ]);
  expect(frame.all('models-started')).toMatchObject([{ namespaces: ['count'] }]);
  await dispatch(frame, 'count/add', '');
  await expect(frame.preview.getByRole('region', { name: 'state.count' })).toContainText('"n": 1');
});

test('other fields may hold a callback, and a reducer that throws is shown with its line', async ({
  frame,
}) => {
  await frame.run({
    'models/door.js': `export default {
      state: 'shut', reducers: { slam() { throw new Error('Stuck'); } },
      effects: { *knock({ callback }) { callback('Who is there?'); } },
    };`,
  });
  await dispatch(frame, 'door/knock', '', '{ callback: console.log }');
  await result(frame).toBe('door/knock finished');
  expect(frame.rows()).toEqual(['Who is there?']);
  await dispatch(frame, 'door/knock', '', '3');
  await result(frame).toBe('"Other fields" must be an object, as in { id: 1 }.');

  await dispatch(frame, 'door/slam', '');
  await result(frame).toBe('door/slam failed: Stuck');
  await frame.until(() => frame.all('problem').length > 0);
  expect(frame.all('problem')).toMatchObject([{ location: { file: 'models/door.js', line: 2 } }]);
});

test('it says why a model did not start', async ({ frame }) => {
  const model = "export default { namespace: 'cart', state: 0 };";
  await frame.run({ 'models/a.js': model, 'models/b.js': model });
  await frame.until(() => frame.all('ready').length > 0);
  expect(frame.all('problem')[0]?.message).toMatch(/^models\/b\.js was not started: .*unique/);
  expect(frame.all('models-started')).toMatchObject([{ namespaces: ['cart'] }]);

  await frame.run({ 'models/a.js': 'export default 1;' });
  expect(frame.all('problem')[0]?.message).toContain('no model is exported by models/a.js.');
});

test('when every model fails, each is named, and the last project leaves the preview', async ({ frame }) => {
  const model = (imported) => `import '${imported}';\nexport default { state: {}, reducers: {} };`;
  const direct = Array.from({ length: 22 }, (_, index) => `models/m${index}.js`);
  const files = {
    ...Object.fromEntries(direct.map((path) => [path, model('antd')])),
    'models/x.js': model('../request'),
    'models/y.js': model('../request'),
    'request.js': 'export default (;',
  };
  const body = frame.preview.locator('body');
  await frame.run("document.body.append('The last project');");
  await frame.run('(');
  await expect(body).toHaveText('The last project');
  await frame.run(files, { isAnotherProgram: true });
  await frame.until(() => frame.all('problem').length >= direct.length + 2);
  expect(frame.all('problem').map(({ location, message }) => location?.file ?? message)).toEqual([
    ...direct,
    'request.js',
    expect.stringMatching(/^Not started.*models\/x\.js.*models\/y\.js$/),
  ]);
  await expect(body).toHaveText('');
});
