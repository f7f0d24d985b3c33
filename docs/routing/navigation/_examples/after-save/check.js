import {
  address,
  expect,
  requirement,
  screen,
  store,
  user,
} from 'check';

requirement('Saving opens the new user', async () => {
  await user.click(screen.getByText('Save'));
  await screen.findByRole('heading', { name: 'Ines Duarte' });
  expect(address(), 'the address').toBe('/#/users/24');
});

const files = {
  'models/users.js': (code) =>
    code.replace('yield put(routerRedux', '(routerRedux'),
};

requirement(
  'Without put, the page stays',
  { files, address: '/#/users/new' },
  async () => {
    await store.dispatch({
      type: 'users/create',
      name: 'Ines',
    });
    expect(store.getState().users[24].name, 'the user').toBe(
      'Ines',
    );
    expect(address(), 'the address').toBe('/#/users/new');
  },
);
