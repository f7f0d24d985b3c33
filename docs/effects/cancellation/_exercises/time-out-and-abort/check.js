import {
  expect,
  requirement,
  screen,
  server,
  sleep,
  store,
  text,
  user,
  waitFor,
} from 'check';

const message = () => text(screen.getByRole('status'));

async function load(answer) {
  server.answer('GET /api/rate', answer);
  await user.click(screen.getByText('Get the rate'));
}

requirement('After 800 ms the effect gives up', async () => {
  const began = performance.now();
  await load({ delay: 60000 });
  await waitFor(
    () =>
      expect(store.getState().rate, 'the message').toBe(
        'The bank did not answer',
      ),
    { timeout: 2500 },
  );
  const wait = Math.round(performance.now() - began);
  expect(wait, 'the wait in milliseconds').toBeGreaterThan(750);
  expect(wait, 'the wait in milliseconds').toBeLessThan(900);
});

requirement('The request is aborted', () =>
  waitFor(
    () =>
      expect(server.requests()[0]?.outcome, 'the request').toBe(
        'aborted',
      ),
    { timeout: 300 },
  ),
);

requirement(
  'A later answer in time is saved, and stays',
  async () => {
    await load({ body: { rate: 7.9 }, delay: 50 });
    await sleep(200);
    expect(
      message(),
      'the message just after the response',
    ).toBe('1 euro is ¥7.9');
    await sleep(1000);
    expect(message(), 'the message').toBe('1 euro is ¥7.9');
  },
);
