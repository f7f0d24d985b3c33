import {
  address,
  back,
  expect,
  navigate,
  requirement,
  screen,
  server,
  settled,
  sleep,
  store,
  texts,
  waitFor,
} from 'check';

requirement(
  'It goes to the list after the answer',
  async () => {
    // The page before this one is not the list.
    await navigate('/#/todos/3');
    await navigate('/#/todos/2');
    await screen.findByText('Delete');
    server.answer('DELETE /api/todos/2', { delay: 6500 });
    store.dispatch({ type: 'todos/destroy', id: 2 });
    await sleep(6400);
    expect(address(), 'the address before the answer').toBe(
      '/#/todos/2',
    );
    await sleep(400);
    expect(address(), 'the address after the answer').toBe(
      '/#/todos',
    );
    await waitFor(() =>
      expect(texts('li'), 'the list').toEqual([
        'Open a pull request',
      ]),
    );
  },
);

requirement('Back does not return to the todo', async () => {
  await back();
  await settled();
  expect(address(), 'the address after Back').not.toBe(
    '/#/todos/2',
  );
});
