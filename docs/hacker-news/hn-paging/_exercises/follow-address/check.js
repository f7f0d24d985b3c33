import {
  expect,
  navigate,
  requirement,
  screen,
  server,
  settled,
  texts,
  user,
} from 'check';

const first = () => texts('h2 a')[0] ?? '';

async function open(name) {
  await user.click(screen.getByText(name));
  await settled();
}

requirement(
  'The front page shows the top stories',
  async () => {
    server.set({ delay: 10 });
    await settled();
    expect(first(), 'the first story').toContain(
      'The lighthouse keeper',
    );
  },
);

requirement(
  'A tab shows its own list and number of pages',
  async () => {
    await open('Show');
    expect(first(), 'the first story').toContain(
      'Offline recipe box',
    );
    expect(texts('nav span'), 'the pager').toEqual([
      'Page 1 of 3',
    ]);
  },
);

requirement('/top/2 shows the second page', async () => {
  await navigate('/#/top/2');
  await settled();
  expect(first(), 'the first story').toContain(
    'How tea reached the world',
  );
});

requirement('Other addresses load no list', async () => {
  const before = server.requests().length;
  await navigate('/#/item/103');
  await settled();
  expect(
    server.requests().length - before,
    'the number of requests for /item/103',
  ).toBe(0);
});
