import {
  allow,
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  user,
  waitFor,
} from 'check';

const status = () => store.getState().exporter;

requirement('Left alone, the export finishes', async () => {
  server.set({ delay: 0 });
  await store.dispatch({ type: 'exporter/run' });
  expect(status(), 'the export').toEqual({
    status: 'done',
    progress: 100,
  });
});

requirement('After Stop, no more requests leave', async () => {
  await user.click(screen.getByText('Export'));
  await user.click(screen.getByText('Stop'));
  const sent = server.requests().length;
  await settled();
  expect(server.requests().length, 'the requests').toBe(sent);
  expect(status().status, 'the status').toBe('stopped');
});

const withoutReducer = {
  'models/exporter.js': (code) => code.replace(/stop: .*/, ''),
};
allow({ teaches: 'unhandled-action' });

requirement(
  'With no stop reducer, the take misses it',
  { files: withoutReducer },
  async () => {
    server.set({ delay: 0 });
    await user.click(screen.getByText('Export'));
    await user.click(screen.getByText('Stop'));
    await waitFor(() =>
      expect(status().progress, 'the progress').toBeGreaterThan(
        25,
      ),
    );
  },
);
