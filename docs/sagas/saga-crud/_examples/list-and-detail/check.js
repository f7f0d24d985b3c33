import {
  expect,
  navigate,
  requirement,
  screen,
  text,
  user,
} from 'check';

requirement('The detail is there at once', async () => {
  await user.click(await screen.findByText('Clay teapot'));
  expect(text(), 'the page').toContain('Price: ¥48');
});

requirement('An unknown product is explained', async () => {
  await navigate('/#/products/9');
  await screen.findByText(/9 does not exist/);
});

requirement(
  'A direct link works',
  { address: '/#/products/3' },
  () => screen.findByText('Bamboo tray'),
);
