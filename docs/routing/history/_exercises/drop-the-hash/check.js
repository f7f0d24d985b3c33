import {
  address,
  expect,
  requirement,
  screen,
  texts,
  user,
  waitFor,
} from 'check';

requirement('The link leads to /shop/basket', async () => {
  await user.click(screen.getByText('Basket'));
  await screen.findByText('Your basket');
  expect(address(), 'the address').toBe('/shop/basket');
});

requirement(
  'A bookmark opens the basket',
  { address: '/shop/basket' },
  () =>
    waitFor(() =>
      expect(
        texts('h2')[0],
        'the heading at /shop/basket',
      ).toBe('Your basket'),
    ),
);
