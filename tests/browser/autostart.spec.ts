import type { BareFrame } from '../support/bareFrame';
import { expect, test } from '../support/frameTest';
import { CART_MODELS } from './fixtures/downloads';

async function dispatch({ preview }: BareFrame, type: string, payload: string): Promise<void> {
  await preview.getByRole('combobox', { name: 'Action' }).selectOption(type);
  await preview.getByRole('textbox', { name: 'Payload' }).fill(payload);
  await preview.getByRole('button', { name: 'Dispatch' }).click();
}

test('models with no entry start by themselves and take actions from the form', async ({ frame }) => {
  await frame.run(CART_MODELS);
  await dispatch(frame, 'cart/add', '{ id: 2 }');
  await expect(frame.preview.getByRole('region', { name: 'State of cart' })).toContainText('Clay teapot');
  await expect(frame.preview.getByRole('status')).toHaveText('cart/add finished with "added"');

  await dispatch(frame, 'cart/save', 'Green tea');
  await expect(frame.preview.getByRole('status')).toContainText('Text needs quotes');
  expect([frame.all('problem'), frame.rows()]).toEqual([[], []]);

  await dispatch(frame, 'cart/add', '');
  await frame.until(() => frame.all('problem').length > 0);
  expect(frame.all('problem')).toMatchObject([{ location: { file: 'src/models/cart.js', line: 8 } }]);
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
  await dispatch(frame, 'count/add', '');
  await expect(frame.preview.getByRole('region', { name: 'State of count' })).toContainText('"n": 1');
});
