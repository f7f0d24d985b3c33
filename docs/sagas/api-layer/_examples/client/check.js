import { expect, requirement, server, settled } from 'check';

requirement('Only the second request is signed', async () => {
  await settled();
  const sent = server
    .requests('GET /api/profile')
    .map(({ headers }) => headers.authorization);
  expect(sent, 'the headers').toEqual([
    undefined,
    'Bearer token-mei',
  ]);
});
