import {
  expect,
  requirement,
  screen,
  server,
  settled,
  texts,
} from 'check';

requirement('The last address wins', async () => {
  server.answer(
    'GET /api/search',
    { delay: 500 },
    { delay: 10 },
  );
  // Both in one task, so that a busy machine keeps the order.
  screen.getByText('S').click();
  screen.getByText('Shang').click();
  await settled();
  expect(texts('li'), 'the cities').toEqual(['Shanghai']);
});
