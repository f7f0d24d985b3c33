import {
  expect,
  requirement,
  screen,
  server,
  settled,
  user,
} from 'check';

async function triesFor(button) {
  server.set({ delay: 0 });
  const before = server.requests().length;
  await user.click(screen.getByText(button));
  await settled();
  return server.requests().length - before;
}

requirement('A busy server answers the third try', async () => {
  expect(await triesFor('Busy server'), 'the tries').toBe(3);
  screen.getByText('Here is your report');
});

requirement('A dead network gets three tries', async () => {
  expect(await triesFor('Dead network'), 'the tries').toBe(3);
  screen.getByText(/fetch/);
});

requirement('A missing page gets one', async () => {
  expect(await triesFor('Missing page'), 'the tries').toBe(1);
  screen.getByText('HTTP 404');
});
