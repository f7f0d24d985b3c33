import {
  expect,
  navigate,
  requirement,
  server,
  settled,
} from 'check';

server.set({ delay: 10 });
async function askedAt(address) {
  await settled();
  const before = server.requests().length;
  await navigate(address);
  await settled();
  const sent = server.requests().slice(before);
  return sent.map(({ query }) => ({ ...query }));
}

requirement('A role loads its first page', async () => {
  expect(await askedAt('/#/team/admin'), 'the queries').toEqual(
    [{ role: 'admin', page: '1' }],
  );
});

requirement('The query chooses the page', async () => {
  const asked = await askedAt('/#/team/editor?page=2');
  expect(asked, 'the queries').toEqual([
    { role: 'editor', page: '2' },
  ]);
});

requirement('Other addresses load nothing', async () => {
  for (const path of [
    '/about',
    '/orders/7',
    '/team/editor/settings',
  ]) {
    const asked = await askedAt(`/#${path}`);
    expect(asked, `the queries at ${path}`).toEqual([]);
  }
});
