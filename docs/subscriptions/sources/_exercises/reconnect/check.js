import {
  assert,
  createApp,
  expect,
  requirement,
  server,
  sleep,
  store,
  waitFor,
} from 'check';
import chat from './models/chat';

const line = { id: 90, from: 'Kenji', text: 'Back in five' };
const sockets = () => server.sockets();
const stillOpen = () =>
  sockets().filter(({ state }) => state !== 'closed').length;
const untilLive = (app) =>
  waitFor(() =>
    expect(
      app.getState().chat.live,
      'live, with the network on',
    ).toBe(true),
  );

async function drop() {
  server.set({ offline: true });
  server.set({ offline: false });
  // Lets an answer that awaits the close hear of it, with no
  // time for a timer to fire.
  for (let turn = 0; turn < 20; turn += 1) await null;
}

async function expectToReceive(id) {
  await untilLive(store);
  server.push('/ws/chat', { ...line, id });
  await waitFor(() =>
    expect(
      store.getState().chat.lines,
      'the lines',
    ).toContainEqual({ ...line, id }),
  );
}

server.set({ delay: 0 });

requirement('It goes live and receives lines', async () => {
  assert(sockets().length > 0, 'No socket was opened.');
  await expectToReceive(90);
});

requirement('It comes back after a drop', async () => {
  assert(sockets().length > 0, 'No socket was opened.');
  const before = sockets().length;
  const droppedAt = performance.now();
  await drop();
  expect(store.getState().chat.live, 'live, after a drop').toBe(
    false,
  );
  await waitFor(() =>
    expect(
      sockets().length - before,
      'the number of new sockets',
    ).toBe(1),
  );
  const wait = Math.round(performance.now() - droppedAt);
  const label = 'the milliseconds before the new socket';
  expect(wait, label).toBeGreaterThan(150);
  expect(wait, label).toBeLessThan(300);
  await expectToReceive(91);
});

requirement(
  'It keeps trying while the network is away',
  async () => {
    assert(sockets().length > 0, 'No socket was opened.');
    const before = sockets().length;
    server.set({ offline: true });
    try {
      await waitFor(() =>
        assert(
          sockets()[before]?.state === 'closed',
          'No new socket was tried after a second drop.',
        ),
      );
    } finally {
      server.set({ offline: false });
    }
    await waitFor(() =>
      assert(
        stillOpen() > 0,
        'A socket closed without ever opening, and no other was tried.',
      ),
    );
    await expectToReceive(92);
  },
);

requirement('Removing the model ends it for good', async () => {
  assert(sockets().length > 0, 'No socket was opened.');
  const waiting = await createApp(chat);
  const connected = await createApp(chat);
  await untilLive(waiting);
  await untilLive(connected);

  const before = stillOpen();
  connected.unmodel('chat');
  expect(
    before - stillOpen(),
    'the number of sockets closed by unmodel',
  ).toBe(1);

  // This one is removed while it waits to reconnect.
  await drop();
  waiting.unmodel('chat');
  const opened = sockets().length;
  // Set later than any wait of 200 ms, so it also ends later.
  await sleep(250);
  await untilLive(store);
  // The one new socket is the page's own.
  assert(
    sockets().length - opened === 1,
    'A model opened a new socket after it had been removed.',
  );
});
