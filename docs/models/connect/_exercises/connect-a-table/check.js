import {
  assert,
  expect,
  logs,
  requirement,
  screen,
  store,
  texts,
  user,
} from 'check';

const drawings = () =>
  logs().filter((row) => row === 'drawing the table').length;
const setStatus = (payload) =>
  store.dispatch({ type: 'filter/setStatus', payload });

requirement('At first, every order shows', () => {
  expect(texts('th'), 'the orders').toEqual([
    '1041',
    '1042',
    '1043',
  ]);
});

requirement('A button dispatches its status', async () => {
  await user.click(screen.getByText('Show sent'));
  expect(
    store.actions(),
    'the actions after Show sent',
  ).toEqual([{ type: 'filter/setStatus', payload: 'sent' }]);
});

requirement('The table follows both models', async () => {
  await setStatus('open');
  expect(texts('th'), 'the open orders').toEqual([
    '1042',
    '1043',
  ]);
  expect(
    texts('button:disabled'),
    'the disabled buttons, which show the status',
  ).toEqual(['Show open']);
  await store.dispatch({
    type: 'orders/add',
    payload: {
      id: 1044,
      customer: 'Lucas Meyer',
      status: 'open',
    },
  });
  expect(
    texts('th'),
    'the open orders after one is added',
  ).toEqual(['1042', '1043', '1044']);
});

requirement('The bell does not draw the table', async () => {
  assert(
    drawings() > 0,
    'Draw OrderTable, and keep its console.log.',
  );
  for (const status of ['all', 'open']) {
    await setStatus(status);
    const before = drawings();
    await store.dispatch({ type: 'bell/ring' });
    expect(
      drawings() - before,
      `the number of drawings for a ring, with the status ${status}`,
    ).toBe(0);
  }
});
