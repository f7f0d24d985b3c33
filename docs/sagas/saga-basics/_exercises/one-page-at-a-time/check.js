import {
  expect,
  requirement,
  screen,
  server,
  settled,
  sleep,
  store,
  texts,
  user,
} from 'check';

server.set({ delay: 30 });

const press = () => store.dispatch({ type: 'MORE_PRESSED' });
const pages = () =>
  server
    .requests('GET /api/feed')
    .map(({ query }) => Number(query.page));

requirement('A press loads the first page', async () => {
  await user.click(screen.getByText('Show more'));
  await settled();
  expect(texts('li').length, 'the number of posts').toBe(4);
});

requirement(
  'Presses during a request are ignored',
  async () => {
    server.answer('GET /api/feed', { delay: 6500 });
    await Promise.all([press(), press()]);
    await sleep(6000);
    await press();
    await settled();
    expect(pages(), 'the pages asked for').toEqual([1, 2]);
    expect(texts('li').length, 'the number of posts').toBe(8);
  },
);

requirement('A later press works again', async () => {
  await press();
  await settled();
  expect(texts('li').length, 'the number of posts').toBe(12);
});
