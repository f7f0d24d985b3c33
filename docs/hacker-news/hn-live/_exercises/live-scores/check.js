import {
  createApp,
  expect,
  navigate,
  requirement,
  server,
  settled,
  store,
  texts,
  waitFor,
} from 'check';
import items from './models/items';
import live from './models/live';

const open = () =>
  server.sockets().filter(({ state }) => state !== 'closed')
    .length;

// Story 128 is on page 2, which the server's own messages leave alone.
requirement('The header says Live', async () => {
  server.set({ delay: 10 });
  await navigate('/#/top/2');
  await settled();
  expect(open(), 'the number of open sockets').toBe(1);
  await waitFor(() =>
    expect(texts('header')[0], 'the header').toContain('Live'),
  );
});

requirement(
  'A message changes the numbers and keeps the rest',
  async () => {
    server.push('/ws/hn', {
      id: 128,
      score: 700,
      descendants: 14,
    });
    await settled();
    expect(texts('li')[0], 'the row').toContain('700 points');
    expect(texts('li')[0], 'the row').toContain(
      'How tea reached the world',
    );
  },
);

requirement(
  'A message about an unknown story is ignored',
  async () => {
    server.push('/ws/hn', {
      id: 9999,
      score: 3,
      descendants: 0,
    });
    await settled();
    expect(
      store.getState().items[9999],
      'items[9999]',
    ).toBeUndefined();
  },
);

requirement(
  'Removing the model closes its socket',
  async () => {
    const app = await createApp([items, live]);
    await settled();
    const before = open();
    app.unmodel('live');
    await waitFor(() =>
      expect(
        before - open(),
        'the number of sockets that unmodel closed',
      ).toBe(1),
    );
  },
);
