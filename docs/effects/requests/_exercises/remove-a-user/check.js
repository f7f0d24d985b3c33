import {
  assert,
  expect,
  requirement,
  screen,
  server,
  settled,
  sleep,
  texts,
  user,
} from 'check';

requirement(
  'Remove deletes the user on the server',
  async () => {
    await screen.findByText('Omar Haddad');
    server.answer('DELETE /api/users/:id', { delay: 6500 });
    await user.click(screen.getAllByText('Remove')[1]);
    await sleep(6500);
    await settled();
    const paths = server
      .requests()
      .filter(({ method }) => method === 'DELETE')
      .map(({ path }) => path);
    expect(paths, 'the DELETE requests').toEqual([
      '/api/users/2',
    ]);
  },
);

requirement(
  'The table is full again, with the new total',
  () => {
    expect(texts('td:first-child'), 'the names').toEqual([
      'Mei Lin',
      'Sofia Rossi',
      'Kenji Sato',
      'Amara Okafor',
      'Lucas Meyer',
    ]);
    expect(texts('h3')[0], 'the heading').toBe('22 users');
  },
);

requirement('The reload waits for the removal', () => {
  const [removal] = server.requests('DELETE /api/users/:id');
  const reload = server.requests('GET /api/users').at(-1);
  assert(
    removal && reload.startedAt >= removal.endedAt,
    'Expected the list to be requested after the DELETE was answered.',
  );
});

requirement('Another user can be removed', async () => {
  await user.click(screen.getAllByText('Remove')[0]);
  await settled();
  expect(
    texts('td:first-child')[0],
    'the first name after removing Mei',
  ).toBe('Sofia Rossi');
  expect(texts('h3')[0], 'the heading').toBe('21 users');
});
