import {
  expect,
  navigate,
  requirement,
  server,
  settled,
  store,
  texts,
  waitFor,
} from 'check';

requirement('The address alone brings the story', async () => {
  await navigate('/#/item/103');
  await settled();
  expect(texts('h2 a'), 'the title').toEqual([
    'The lighthouse keeper who invented a file format',
  ]);
});

requirement('Every comment is a record of its own', () => {
  const comments = Object.values(store.getState().items).filter(
    ({ type }) => type === 'comment',
  );
  expect(
    comments.length,
    'the number of comments in items',
  ).toBe(15);
  expect(
    comments.filter((comment) => 'comments' in comment).length,
    'the number of records that still hold comments',
  ).toBe(0);
});

requirement('The two requests go out together', async () => {
  server.set({ delay: 60000 });
  await navigate('/#/item/173');
  const pending = () =>
    server
      .requests()
      .filter(({ outcome }) => outcome === 'pending');
  await waitFor(() =>
    expect(
      pending().length,
      'the number of requests under way',
    ).toBe(2),
  );
  expect(
    pending()
      .map(({ path }) => path)
      .sort(),
    'the requests for /item/173',
  ).toEqual([
    '/api/hn/items/173',
    '/api/hn/items/173/comments',
  ]);
});
