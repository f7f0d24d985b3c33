import {
  createApp,
  expect,
  logs,
  requirement,
  screen,
  server,
  store,
  text,
  user,
  waitFor,
} from 'check';
import busy from './busy';

async function load() {
  await user.click(screen.getByText('Load products'));
  await waitFor(() =>
    expect(text(), 'the page').not.toContain('Loading…'),
  );
}

requirement('The plugin surrounds the effect', async () => {
  await load();
  const types = store.actions().map(({ type }) => type);
  expect(types, 'the actions').toEqual([
    'products/load',
    'busy/change',
    'products/save',
    'busy/change',
  ]);
});

requirement('A failure ends the loading too', async () => {
  server.answer('GET /api/products', {
    status: 500,
    delay: 20,
  });
  await load();
  expect(logs(), 'the console').toEqual(['Failed: HTTP 500']);
});

requirement('A run shows as loading', async () => {
  server.answer('GET /api/products', { delay: 5000 });
  await user.click(screen.getByText('Load products'));
  expect(text(), 'the page').toContain('Loading…');
});

requirement(
  'Overlapping and cancelled runs count',
  async () => {
    const effects = {
      *wait() {
        yield new Promise(() => {});
      },
    };
    const app = await createApp(
      { namespace: 'job', state: 0, effects },
      { plugins: [busy] },
    );
    const runs = () => app.getState().busy['job/wait'];
    app.dispatch({ type: 'job/wait' });
    app.dispatch({ type: 'job/wait' });
    expect(runs(), 'the runs').toBe(2);
    await app.unmodel('job');
    expect(runs(), 'the runs').toBe(0);
  },
);
