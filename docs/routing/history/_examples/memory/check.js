import {
  address,
  expect,
  logs,
  requirement,
  screen,
  user,
} from 'check';

requirement('The address bar is left alone', async () => {
  await screen.findByText('The router sees /users');
  expect(address(), 'the address').toBe('/');
  await user.click(screen.getByText('Home'));
  await screen.findByText('The router sees /');
  expect(logs().at(-1), 'the steps').toMatch(/'\/users', '\/'/);
  expect(
    window.history.length,
    'the steps of the browser',
  ).toBe(1);
});
