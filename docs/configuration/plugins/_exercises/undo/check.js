import { expect, requirement, store } from 'check';

const add = (item) =>
  store.dispatch({ type: 'order/add', item });
const send = (type) => store.dispatch({ type });
const order = () => store.getState().order;

requirement('Each undo goes back one change', async () => {
  await add('Tea');
  await add('Cake');
  await send('undo');
  expect(order(), 'the order after one undo').toEqual(['Tea']);
  await send('undo');
  expect(order(), 'the order after two').toEqual([]);
});

requirement(
  'An action that changed nothing is skipped',
  { fresh: true },
  async () => {
    await add('Tea');
    await send('order/clear');
    await send('order/clear');
    await send('undo');
    expect(
      order(),
      'the order after Tea, Clear, Clear, Undo',
    ).toEqual(['Tea']);
  },
);

requirement(
  'With nothing to undo, the state stays',
  { fresh: true },
  async () => {
    await send('undo');
    expect(order(), 'the order').toEqual([]);
  },
);
