import {
  address,
  allow,
  expect,
  requirement,
  screen,
  user,
  warnings,
} from 'check';
import * as dva from 'dva';
import { createBrowserHistory } from 'history';

async function openUsers() {
  await user.click(screen.getByText('Users'));
  await screen.findByText('The router sees /users');
}

requirement('The path is the real one', async () => {
  await openUsers();
  screen.getByText('A reload asks for /users');
});

requirement('dva exports the same function', () => {
  expect(dva.createBrowserHistory, 'the export').toBe(
    createBrowserHistory,
  );
});

const files = {
  'index.jsx': (code) =>
    code.replace(
      'History()',
      "History({ basename: '/office' })",
    ),
};
allow({ warns: 'basename' });

requirement(
  'A basename is added and removed',
  { files },
  async () => {
    await openUsers();
    expect(address(), 'the address').toBe('/office/users');
    expect(warnings().join(), 'the warning').toContain(
      'basename',
    );
  },
);
