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

const poorer = (code) =>
  code.replace('state: 100', 'state: 50');

requirement(
  'The limit comes from the wallet',
  { given: { 'index.jsx': poorer } },
  async () => {
    await add();
    expect(
      await add(),
      'the heading, with ¥50 in the wallet',
    ).toBe('Basket: ¥48');
  },
);
