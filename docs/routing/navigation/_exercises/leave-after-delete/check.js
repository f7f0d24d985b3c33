import {
  address,
  back,
  expect,
  navigate,
  requirement,
  screen,
  settled,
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
    const deleting = store.dispatch({
      type: 'todos/destroy',
      id: 2,
    });
    const whileWaiting = window.location.hash;
    await deleting;
    expect(whileWaiting, 'the address before the answer').toBe(
      '#/todos/2',
    );
    await waitFor(() =>
      expect(address(), 'the address after the answer').toBe(
        '/#/todos',
      ),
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
