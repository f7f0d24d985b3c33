import {
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  user,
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
