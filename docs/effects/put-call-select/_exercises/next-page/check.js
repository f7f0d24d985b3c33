import {
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  texts,
  user,
  waitFor,
} from 'check';

const showMore = () =>
  user.click(screen.getByText('Show more'));

requirement('The first press shows five users', async () => {
  await showMore();
  await waitFor(() =>
    expect(texts('li').length, 'the number of users').toBe(5),
  );
  expect(texts('li')[0], 'the first user').toBe('Mei Lin');
});

requirement('The second press adds page 2', async () => {
  await showMore();
  await waitFor(() =>
    expect(texts('li').length, 'the number of users').toBe(10),
  );
  expect(texts('li')[5], 'the sixth user').toBe('Lucas Meyer');
});

requirement('The third press adds page 3', async () => {
  await showMore();
  await waitFor(() =>
    expect(
      new Set(texts('li')).size,
      'the number of different users',
    ).toBe(15),
  );
});

requirement(
  'The next page follows the one in the state',
  async () => {
    await store.dispatch({
      type: 'users/append',
      payload: { list: [], page: 4 },
    });
    await showMore();
    await settled();
    expect(
      server.requests('GET /api/users').at(-1)?.query.page,
      'the page requested when state.users.page is 4',
    ).toBe('5');
  },
);
