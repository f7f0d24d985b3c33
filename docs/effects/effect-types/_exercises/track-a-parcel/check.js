import {
  expect,
  requirement,
  screen,
  server,
  sleep,
  texts,
  user,
  waitFor,
} from 'check';

const toggle = () => user.click(screen.getByRole('checkbox'));
const count = () => server.requests().length;

requirement(
  'It keeps asking, with a rest between',
  async () => {
    server.set({ delay: 150 });
    server.answer('GET /api/parcel', { delay: 1200 });
    await toggle();
    await waitFor(() =>
      expect(count(), 'the number of requests').toBeGreaterThan(
        2,
      ),
    );
    expect(texts('h3')[0], 'the heading').not.toContain(
      'Unknown',
    );
    const [first, second, third] = server.requests();
    for (const rest of [
      second.startedAt - first.endedAt,
      third.startedAt - second.endedAt,
    ]) {
      const label =
        'the milliseconds from a response to the next request';
      expect(rest, label).toBeGreaterThan(250);
      expect(rest, label).toBeLessThan(400);
    }
  },
);

requirement('Unticking stops it', async () => {
  await toggle();
  await sleep(100);
  const before = count();
  await sleep(600);
  expect(
    count() - before,
    'the number of further requests',
  ).toBe(0);
});

requirement('Ticking starts it again', async () => {
  const before = count();
  await toggle();
  await waitFor(() =>
    expect(
      count() - before,
      'the number of new requests',
    ).toBeGreaterThan(1),
  );
});
