import {
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  texts,
  user,
  waitFor,
} from 'check';

requirement(
  'Only the second list outlasts a refresh',
  async () => {
    await settled();
    expect(texts('ol').length, 'the number of lists').toBe(2);
    server.set({ delay: 60000 });
    await user.click(screen.getByText('Refresh'));
    expect(texts('h3 + *'), 'the lists').toEqual([
      'Loading…',
      expect.stringContaining('lighthouse'),
    ]);
  },
);

requirement(
  'The first of two runs to end turns the flag off',
  { fresh: true },
  async () => {
    await settled();
    store.dispatch({ type: 'stories/load', delay: 60000 });
    await store.dispatch({ type: 'stories/load', delay: 10 });
    await waitFor(() =>
      expect(store.getState().loading.global, 'the flag').toBe(
        false,
      ),
    );
  },
);
