import {
  expect,
  requirement,
  screen,
  server,
  settled,
  user,
  waitFor,
} from 'check';

const press = (name) => user.click(screen.getByText(name));
const state = () => server.sockets().at(-1).state;
async function join() {
  await press('Join');
  await screen.findByText('Welcome to the team chat!');
}

requirement('Leave closes the socket', async () => {
  await join();
  await press('Leave');
  await waitFor(() =>
    expect(state(), 'the socket').toBe('closed'),
  );
});

requirement('A lost connection leaves too', async () => {
  await join();
  server.set({ offline: true });
  await screen.findByText('Join');
});

const unclosed = {
  'models/chat.js': (code) =>
    code.replace('channel.close();', ''),
};

requirement(
  'Without close, the socket stays open',
  { files: unclosed },
  async () => {
    await join();
    await press('Leave');
    await settled();
    expect(state(), 'the socket').toBe('open');
  },
);
