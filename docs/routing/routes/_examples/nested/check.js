import {
  address,
  expect,
  requirement,
  screen,
  settled,
  text,
  texts,
  user,
  waitFor,
} from 'check';

requirement('Only the inner part changes', async () => {
  await screen.findByText(/Hangzhou/);
  const heading = screen.getByText('Settings');
  await user.click(screen.getByText('Password'));
  await screen.findByText(/Last changed/);
  expect(heading.isConnected, 'the heading').toBe(true);
  expect(
    texts('.active[aria-current=page]'),
    'the active link',
  ).toEqual(['Password']);
});

const files = {
  'router.jsx': (code) =>
    code.replace('<Route path', '<Route exact path'),
};

requirement(
  'exact shuts the section',
  { files, address: '/#/settings' },
  async () => {
    await settled();
    await waitFor(() => expect(text(), 'the page').toBe(''));
    expect(address(), 'the address').toBe(
      '/#/settings/profile',
    );
  },
);
