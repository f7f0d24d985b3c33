import {
  expect,
  requirement,
  screen,
  texts,
  user,
} from 'check';

const files = {
  'models/basket.js': (code) =>
    code.replace('Green tea', "Cup', 'Green tea"),
};

requirement(
  'The menu has its count from the start',
  { files },
  () => {
    expect(
      texts('nav a')[1],
      'the link, with three items in the basket',
    ).toBe('Basket (3)');
  },
);

requirement('The basket opens', async () => {
  await user.click(screen.getByText(/^Basket/));
  await screen.findByText('Green tea and Clay teapot');
});
