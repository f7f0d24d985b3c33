import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

requirement('The menu has its count from the start', () => {
  expect(texts('nav a')[1], 'the link').toBe('Basket (2)');
});

requirement('The basket opens', async () => {
  await user.click(screen.getByText(/^Basket/));
  await screen.findByText('Green tea and Clay teapot');
});
