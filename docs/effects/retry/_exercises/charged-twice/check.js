import {
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  user,
} from 'check';

async function pay() {
  server.set({ delay: 0 });
  await user.click(screen.getByRole('button'));
  await settled();
  return store.getState().wallet;
}

requirement('One press pays once', async () => {
  expect(await pay(), 'the balance').toBe(88);
  expect(server.requests().length, 'the number of tries').toBe(
    2,
  );
});

requirement('A second press pays once more', async () => {
  const before = store.getState().wallet;
  expect(before - (await pay()), 'the amount charged').toBe(12);
});
