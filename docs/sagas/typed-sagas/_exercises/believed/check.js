import {
  expect,
  requirement,
  server,
  store,
  texts,
} from 'check';

const load = () =>
  store.dispatch({ type: 'users/load', payload: 'admin' });

requirement('The admins are listed', async () => {
  await load();
  expect(texts('li'), 'the list').toContain('Mei Lin Hangzhou');
});

requirement("The total is the server's", async () => {
  const list = [{ id: 7, name: 'Ines Costa', city: 'Porto' }];
  server.answer('GET /api/users', {
    body: { list, total: 40 },
  });
  await load();
  expect(texts('p'), 'the count').toEqual(['Showing 1 of 40']);
});
