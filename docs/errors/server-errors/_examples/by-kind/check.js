import {
  allow,
  expect,
  requirement,
  screen,
  server,
  settled,
  text,
  user,
} from 'check';

allow({ warns: 'TypeError' });
server.set({ delay: 10 });
async function press(name) {
  await user.click(screen.getByText(name));
  await settled();
}

requirement('A 403 shows its message', async () => {
  await press('Admin report');
  const { status, response } = server.requests()[0];
  expect(status, 'the status').toBe(403);
  expect(text(), 'the page').toContain(response.message);
});

requirement('A bug gets an apology', async () => {
  server.answer('GET /api/profile', { status: 204 });
  await press('My profile');
  expect(text(), 'the page').toContain('Sorry, something');
});

requirement('A 401 signs out', async () => {
  await press('Expire the session');
  await press('My profile');
  expect(text(), 'the page').toBe('Please sign in again');
});
