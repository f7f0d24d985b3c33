import {
  address,
  back,
  expect,
  requirement,
  screen,
  settled,
  user,
} from 'check';
import * as router from 'dva/router';

requirement(
  'A link changes the page, and Back returns',
  async () => {
    await user.click(screen.getByText('Users'));
    await screen.findByText('23 users');
    expect(address(), 'the address').toBe('/#/users');
    await back();
    await screen.findByText(/Welcome/);
  },
);

const files = {
  'router.jsx': (code) => code.replace('exact ', ''),
};

requirement(
  'Without exact, home always matches',
  { files },
  async () => {
    await user.click(screen.getByText('Users'));
    await settled();
    expect(address(), 'the address').toBe('/#/users');
    screen.getByText(/Welcome/);
  },
);

requirement('Tags of other versions are absent', () => {
  expect(Object.keys(router), 'the exports').toContain(
    'Switch',
  );
  expect(Object.keys(router), 'the exports').not.toContain(
    'IndexRoute',
  );
  expect(Object.keys(router), 'the exports').not.toContain(
    'Routes',
  );
});
