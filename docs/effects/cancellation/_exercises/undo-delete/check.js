import {
  expect,
  requirement,
  screen,
  server,
  settled,
  sleep,
  store,
  waitFor,
} from 'check';

const deletes = () => server.requests('DELETE /api/todos/2');
const remove = () =>
  store.dispatch({ type: 'todo/remove', id: 2 });
const undo = () => store.dispatch({ type: 'todo/undo' });

requirement('After Undo, nothing is sent', async () => {
  remove();
  await sleep(900);
  await undo();
  await settled();
  expect(
    deletes().length,
    'the number of DELETE requests',
  ).toBe(0);
  screen.getByText('Write a model');
});

requirement(
  'Delete, Undo, Delete sends one request, a second later',
  { fresh: true },
  async () => {
    remove();
    await undo();
    await sleep(300);
    const began = performance.now();
    remove();
    await waitFor(() =>
      expect(
        deletes().length,
        'the number of DELETE requests',
      ).toBeGreaterThan(0),
    );
    const wait = Math.round(performance.now() - began);
    const label = 'the milliseconds since the last Delete';
    expect(wait, label).toBeGreaterThan(950);
    expect(wait, label).toBeLessThan(1200);
    await screen.findByText('Deleted for good');
    await settled();
    expect(
      deletes().length,
      'the number of DELETE requests',
    ).toBe(1);
  },
);
