import {
  expect,
  requirement,
  screen,
  server,
  settled,
  text,
  texts,
  user,
} from 'check';

requirement('The posts outlive the list', async () => {
  await screen.findByText('Team news (4)');
  await user.click(screen.getByText('Hide the feed'));
  await user.click(screen.getByText('Show the feed'));
  expect(texts('li').length, 'the number of posts').toBe(4);
  expect(server.requests().length, 'the requests').toBe(1);
});

requirement('Refresh runs the worker again', async () => {
  server.answer('GET /api/feed', { status: 500 });
  await user.click(screen.getByText('Refresh'));
  await screen.findByText('HTTP 500');
});

const withoutRun = {
  'store.js': (code) =>
    code.replace('sagas.run(watchFeed);', ''),
};

requirement(
  'Without run, it loads for ever',
  { files: withoutRun },
  async () => {
    await settled();
    expect(text(), 'the page').toContain('Loading…');
    expect(server.requests(), 'the requests').toEqual([]);
  },
);
