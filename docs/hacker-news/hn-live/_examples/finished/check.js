import {
  expect,
  navigate,
  requirement,
  screen,
  server,
  settled,
  store,
  text,
  texts,
  user,
  waitFor,
} from 'check';

async function open(path) {
  await navigate(`/#${path}`);
  await settled();
}

requirement('Odd addresses get a proper page', async () => {
  server.set({ delay: 10 });
  const pages = {
    '/nowhere': 'There is no such page',
    '/top/99': 'No stories',
    '/item/1017': 'I came in sceptical',
    '/item/201': 'Ferrywork is hiring',
    '/item/9': 'Item 9 does not exist',
    '/user/greenthread': 'No stories',
    '/user/constructor': 'User constructor does not exist',
  };
  for (const [path, words] of Object.entries(pages)) {
    await navigate(`/#${path}`);
    await waitFor(() => expect(text(), path).toContain(words));
  }
});

requirement(
  'A folded comment stays folded through a reload',
  async () => {
    await open('/item/128');
    const [button] = screen.getAllByText('Hide');
    await user.click(button);
    await store.dispatch({
      type: 'items/load',
      payload: { id: 128 },
    });
    expect(
      texts('[aria-expanded="false"]'),
      'the buttons of folded comments',
    ).toEqual(['Show']);
  },
);

requirement(
  'It stays readable offline, and recovers',
  async () => {
    await open('/top');
    await screen.findByText('Live');
    server.set({ offline: true });
    await screen.findByText('Offline');
    await navigate('/#/top/1');
    await screen.findByText('Could not load this page');
    expect(texts('h2 a').length, 'the number of stories').toBe(
      10,
    );

    server.set({ offline: false });
    await user.click(screen.getByText('Try again'));
    await screen.findByText('Live');
    await settled();
    expect(texts('[role="alert"]'), 'the errors').toEqual([]);
  },
);
