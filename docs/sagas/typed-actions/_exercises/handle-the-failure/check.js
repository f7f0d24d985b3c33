import {
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  texts,
  user,
} from 'check';

async function load(answer) {
  server.answer('GET /api/users', { delay: 20, ...answer });
  await user.click(screen.getByText('Admins'));
  await settled();
}

requirement(
  'A failure stops the spinner and says why',
  async () => {
    for (const status of [503, 500]) {
      await load({ status });
      expect(store.getState().loading, 'state.loading').toBe(
        false,
      );
      expect(store.getState().error, 'state.error').toBe(
        `HTTP ${status}`,
      );
    }
  },
);

requirement('The next request clears the message', async () => {
  await load();
  expect(texts('li'), 'the list').toContain('Mei Lin');
  expect(texts('[role=alert]'), 'the messages').toEqual([]);
});
