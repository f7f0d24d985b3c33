import {
  expect,
  navigate,
  requirement,
  screen,
  server,
  settled,
  sleep,
  texts,
  user,
} from 'check';

requirement('The last address wins', async () => {
  server.answer(
    'GET /api/search',
    { delay: 500 },
    { delay: 10 },
  );
  await user.click(screen.getByText('S'));
  await user.click(screen.getByText('Shang'));
  await settled();
  expect(texts('li'), 'the cities').toEqual(['Shanghai']);
});

requirement(
  'It wins however late the other response is',
  async () => {
    server.answer('GET /api/search?q=par', { delay: 6500 });
    await navigate('/#/cities/par');
    await sleep(1500);
    await navigate('/#/cities/shang');
    await sleep(5000);
    await settled();
    expect(texts('li'), 'the cities').toEqual(['Shanghai']);
  },
);
