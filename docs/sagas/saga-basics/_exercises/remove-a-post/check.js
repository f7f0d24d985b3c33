import {
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
} from 'check';

const remove = (id) =>
  store.dispatch({ type: 'REMOVE_PRESSED', id });
const ids = () => store.getState().posts.map(({ id }) => id);

requirement('Two quick removals both happen', async () => {
  await screen.findAllByText('Remove');
  await Promise.all([remove(1), remove(2)]);
  await settled();
  expect(ids(), 'the ids of the posts left').toEqual([3, 4]);
  expect(
    server.requests('DELETE /api/feed/:id').length,
    'the number of DELETE requests',
  ).toBe(2);
});

requirement(
  'A failure keeps the post, and says why',
  async () => {
    for (const status of [500, 403]) {
      server.answer('DELETE /api/feed/:id', {
        status,
        delay: 20,
      });
      await remove(3);
      await settled();
      expect(ids(), 'the ids of the posts left').toContain(3);
      expect(store.getState().error, 'the error').toBe(
        `HTTP ${status}`,
      );
    }
  },
);
