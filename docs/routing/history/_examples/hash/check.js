import {
  address,
  expect,
  requirement,
  screen,
  user,
} from 'check';
import * as router from 'dva/router';

requirement('The path stays behind the #', async () => {
  await user.click(screen.getByText('Users'));
  await screen.findByText('The router sees /users');
  screen.getByText('A reload asks for /');
  expect(address(), 'the address').toBe('/#/users');
});

requirement('The histories of dva 1 are gone', () => {
  const names = Object.keys(router).filter((name) =>
    name.endsWith('History'),
  );
  expect(names, 'the exports').toEqual(['useHistory']);
});
