import {
  expect,
  requirement,
  screen,
  server,
  settled,
  texts,
  user,
} from 'check';

const another = () =>
  user.click(screen.getByText('Another picture'));

requirement('Three quick presses add one picture', async () => {
  await screen.findByText('Dawn over the hills');
  server.answer('GET /api/pictures/random', {
    delay: 900,
    times: 2,
  });
  await another();
  await another();
  await another();
  await settled();
  expect(server.requests().length, 'the requests').toBe(4);
  expect(texts('p'), 'the last line').toEqual([
    'Earlier: Dawn over the hills',
  ]);
});

requirement('axios rejects on an error status', async () => {
  server.answer('GET /api/pictures/random', {
    status: 500,
    delay: 0,
  });
  await another();
  await screen.findByText(/status code 500/);
});

requirement('A full album asks for no more', async () => {
  server.set({ delay: 0 });
  for (let press = 0; press < 3; press += 1) {
    await another();
    await settled();
  }
  screen.getByText('The album is full');
  expect(server.requests().length, 'the requests').toBe(7);
});
