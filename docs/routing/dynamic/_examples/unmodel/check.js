import {
  createApp,
  expect,
  logs,
  requirement,
  screen,
  store,
  user,
} from 'check';

requirement('Hanging up removes the model', async () => {
  await user.click(screen.getByText('Start a call'));
  await screen.findByText(/Omar: [1-9]/);
  await user.click(screen.getByText('Hang up'));
  expect(store.getState(), 'the state').not.toHaveProperty(
    'call',
  );
  expect(logs(), 'the console').toEqual([
    'The timer has stopped',
  ]);
  await user.click(screen.getByText('Start a call'));
  await screen.findByText(/Omar: 0/);
});

requirement('unmodel cancels a running effect', async () => {
  let wasCancelled = false;
  const app = await createApp({
    namespace: 'line',
    state: null,
    effects: {
      *hold(action, { cancelled }) {
        try {
          yield new Promise(() => {});
        } finally {
          wasCancelled = yield cancelled();
        }
      },
    },
  });
  app.dispatch({ type: 'line/hold' });
  app.unmodel('line');
  expect(wasCancelled, 'cancelled').toBe(true);
});
