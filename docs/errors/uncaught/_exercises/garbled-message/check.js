import {
  createApp,
  expect,
  requirement,
  screen,
  server,
  settled,
  text,
  waitFor,
} from 'check';
import price from './models/price';

async function receive(data) {
  await waitFor(() =>
    expect(server.sockets()[0]?.state, 'the socket').toBe(
      'open',
    ),
  );
  server.push('/ws/echo', data);
  await settled();
}

requirement('A garbled message shows the notice', async () => {
  await receive('{"yua');
  await screen.findByText('Problem in a subscription');
});

requirement('A good one is still saved', async () => {
  await receive('{"yuan": 15}');
  await waitFor(() =>
    expect(text(), 'the page').toContain('¥15'),
  );
});

requirement('The error goes through the hook', async () => {
  const app = await createApp(price);
  await receive('{"yua');
  expect(
    app.errors().length,
    'the number of errors that reached the hook',
  ).toBe(1);
});
