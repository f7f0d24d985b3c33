import {
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  texts,
  user,
  vi,
} from 'check';

async function press(name) {
  await user.click(screen.getByText(name));
  await settled();
}

requirement('Current works at first', async () => {
  await press('Current');
  expect(texts('li').length, 'the number of todos').toBe(3);
});

requirement('After Archive, only Clear works', async () => {
  await press('Archive');
  await press('Clear');
  await press('Current');
  expect(texts('li'), 'the todos').toEqual([]);
  expect(server.requests().length, 'the requests').toBe(2);
});

requirement(
  'The promise of the failed run never settles',
  { fresh: true },
  async () => {
    const ended = vi.fn();
    store
      .dispatch({ type: 'todos/loadArchive' })
      .then(ended, ended);
    await settled();
    expect(ended, 'the callback').not.toHaveBeenCalled();
  },
);
