import {
  assert,
  expect,
  requirement,
  screen,
  server,
  settled,
  sleep,
  store,
  user,
  waitFor,
} from 'check';

const card = () => store.getState().person.details?.name;
const show = (id) =>
  store.dispatch({ type: 'person/show', id });

requirement(
  'The newer choice shows without waiting',
  async () => {
    server.answer('GET /api/users/1', { delay: 1000 });
    server.answer('GET /api/users/2', { delay: 50 });
    show(1);
    show(2);
    await waitFor(() =>
      expect(card(), 'the name on the card').toBe(
        'Omar Haddad',
      ),
    );
    const late = server
      .requests('GET /api/users/1')
      .some(({ outcome }) => outcome === 'answered');
    assert(
      !late,
      'Expected Omar’s card before Mei’s slow answer.',
    );
  },
);

requirement(
  'The older answer does not replace it',
  async () => {
    await settled();
    expect(card(), 'the name on the card in the end').toBe(
      'Omar Haddad',
    );
  },
);

requirement('A later choice still works', async () => {
  await user.click(
    screen.getByRole('button', { name: 'Sofia' }),
  );
  await screen.findByText('Sofia Rossi');
});

requirement('It works for whoever is slow', async () => {
  server.answer('GET /api/users/2', { delay: 6500 });
  server.answer('GET /api/users/1', { delay: 50 });
  show(2);
  await sleep(1500);
  show(1);
  await sleep(6000);
  expect(
    card(),
    'the name after a slow Omar and then a quick Mei',
  ).toBe('Mei Lin');
});
