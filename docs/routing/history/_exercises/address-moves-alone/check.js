import {
  address,
  expect,
  requirement,
  screen,
  texts,
  user,
  waitFor,
} from 'check';

const shows = (heading) =>
  waitFor(() =>
    expect(texts('h2')[0], 'the heading').toBe(heading),
  );

requirement('Check out shows the basket', async () => {
  await user.click(screen.getByText('Check out'));
  await shows('Your basket');
  expect(address(), 'the address').toBe('/basket');
});

requirement('The links still work', async () => {
  await user.click(screen.getByText('Home'));
  await shows('The tea shop');
});
