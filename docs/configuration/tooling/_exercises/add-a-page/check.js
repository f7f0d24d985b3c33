import {
  expect,
  navigate,
  requirement,
  screen,
  server,
  settled,
  store,
  texts,
  user,
} from 'check';

server.set({ delay: 0 });

async function load(country) {
  await user.click(
    screen.getByRole('button', { name: country }),
  );
  await settled();
}

requirement('The app has a suppliers model', () => {
  expect(
    Object.keys(store.getState()),
    'the slices of the state',
  ).toContain('suppliers');
});

requirement('The orders page still works', async () => {
  await user.click(screen.getByText('Load orders'));
  await screen.findByText('Kenji Sato');
});

requirement(
  'The page lists one country at a time',
  async () => {
    await navigate('/#/suppliers');
    await screen.findByText('Japan');
    await load('China');
    expect(texts('li'), 'the list for China').toEqual([
      'West Lake Growers',
      'Yixing Clay Works',
    ]);
    screen.getByText('Found: 2');
    await load('Japan');
    expect(texts('li'), 'the list for Japan').toEqual([
      'Uji Matcha House',
    ]);
    screen.getByText('Found: 1');
  },
);

requirement('The suppliers come from the server', async () => {
  server.answer('GET /api/suppliers/China', {
    body: {
      rows: [{ id: 4, name: 'Wuyi Rock Tea' }],
      count: 1,
    },
  });
  await load('China');
  expect(texts('li'), 'the list').toEqual(['Wuyi Rock Tea']);
});
