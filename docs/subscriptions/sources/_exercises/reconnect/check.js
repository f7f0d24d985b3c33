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
  // An answer that awaits the close hears of it a moment later.
  await sleep(0);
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

requirement('It comes back after each drop', async () => {
  assert(sockets().length > 0, 'No socket was opened.');
  for (const id of [91, 92]) {
    const before = sockets().length;
    const droppedAt = performance.now();
    await drop();
    expect(
      store.getState().chat.live,
      'live, after a drop',
    ).toBe(false);
    await waitFor(() =>
      expect(
        sockets().length - before,
        'the number of new sockets',
      ).toBe(1),
    );
    assert(
      performance.now() - droppedAt > 150,
      'The new socket did not wait for 200 ms.',
    );
    await expectToReceive(id);
  }
});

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
  await untilLive(store);
  await sleep(100);
  // The one new socket is the page's own.
  assert(
    sockets().length - opened === 1,
    'A model opened a new socket after it had been removed.',
  );
});
