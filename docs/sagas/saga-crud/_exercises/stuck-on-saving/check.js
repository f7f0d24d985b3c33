import {
  address,
  expect,
  requirement,
  screen,
  server,
  settled,
  text,
  texts,
  user,
} from 'check';

async function save() {
  await user.click(screen.getByRole('button'));
  await settled();
}

requirement('A missing name is explained', async () => {
  server.set({ delay: 20 });
  await user.type(screen.getByLabelText('Price'), '8');
  await save();
  expect(texts('button'), 'the button').toEqual(['Save']);
  expect(text(), 'the page').toContain('needs a name');
});

requirement(
  'So is a failure that blames no field',
  async () => {
    const body = { message: 'The shop is closed' };
    server.answer('POST /api/products', { status: 500, body });
    await user.type(screen.getByLabelText('Name'), 'Tin');
    await save();
    expect(text(), 'the page').toContain('The shop is closed');
  },
);

requirement('Saving again then works', async () => {
  await save();
  expect(address(), 'the address').toBe('/#/products/5');
});
