import {
  address,
  expect,
  navigate,
  requirement,
  screen,
  server,
  settled,
  text,
  texts,
  user,
} from 'check';

async function pressDelete() {
  await user.click(await screen.findByText('Delete'));
  await settled();
}

requirement(
  'A refusal stays on the page and says why',
  async () => {
    server.set({ delay: 20 });
    server.answer('DELETE /api/products/2', {
      status: 409,
      body: { message: 'It has open orders' },
    });
    await pressDelete();
    expect(address(), 'the address').toBe('/#/products/2');
    expect(text(), 'the page').toContain('It has open orders');
  },
);

requirement('A deleted product leaves the list', async () => {
  await navigate('/#/products/3');
  await pressDelete();
  expect(address(), 'the address').toBe('/#/products');
  expect(texts('li'), 'the list').toContain('Green tea');
  expect(texts('li'), 'the list').not.toContain('Bamboo tray');
});
