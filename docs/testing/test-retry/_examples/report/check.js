import {
  expect,
  requirement,
  screen,
  server,
  tests,
  user,
} from 'check';

requirement('The tests pass', () => tests.expectToPass());

requirement('The third try gets the report', async () => {
  await user.click(screen.getByText('Get the report'));
  await screen.findByText(
    'Here is your report',
    {},
    { timeout: 8000 },
  );
  expect(server.requests().length, 'the number of tries').toBe(
    3,
  );
});
