import {
  address,
  back,
  errors,
  expect,
  navigate,
  requirement,
  screen,
  settled,
  text,
  user,
  warnings,
} from 'check';

requirement('A redirect replaces the address', async () => {
  const bookmark = await screen.findByText('An old bookmark');
  expect(address(), 'the address').toBe('/#/users');
  await user.click(bookmark);
  await screen.findByText('User 2');
  expect(address(), 'the address').toBe('/#/users/2');
  await back();
  await screen.findByText('Users');
});

requirement('The last route catches the rest', async () => {
  await user.click(screen.getByText('A broken link'));
  await screen.findByText('Nothing at /reports');
});

const files = {
  'router.jsx': (code) =>
    code.replace('<Route component={NotFound} />', ''),
};

requirement(
  'Without it, nothing is drawn',
  { files, address: '/#/reports' },
  async () => {
    await settled();
    expect(
      [text(), ...warnings(), ...errors()],
      'the output',
    ).toEqual(['']);
  },
);

const bare = {
  'router.jsx': (code) => code.replace(/<\/?AfterMount>/g, ''),
};

requirement(
  'Without AfterMount, only the first redirect is missed',
  { files: bare },
  async () => {
    await settled();
    expect([address(), text()], 'the preview').toEqual([
      '/#/users',
      '',
    ]);
    await navigate('/#/people/2');
    await screen.findByText('User 2');
  },
);
