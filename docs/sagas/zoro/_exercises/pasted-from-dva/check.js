import {
  expect,
  requirement,
  screen,
  settled,
  texts,
  user,
} from 'check';

async function add() {
  await user.click(screen.getByText('Add a teapot'));
  await settled();
  return texts('h3')[0];
}

requirement('Each teapot adds ¥48', async () => {
  expect(await add(), 'the heading').toBe('Basket: ¥48');
  expect(await add(), 'the heading').toBe('Basket: ¥96');
});

requirement('A third is too dear', async () => {
  expect(await add(), 'the heading').toBe('Basket: ¥96');
});
