import {
  expect,
  requirement,
  screen,
  server,
  settled,
  texts,
  user,
} from 'check';

async function requestsOf(button) {
  await user.click(screen.getByText(button));
  await settled();
  expect(texts('li').length, 'the number of stories').toBe(4);
  return server.requests().slice(-4);
}

requirement('One by one waits for each answer', async () => {
  const [first, second] = await requestsOf('One by one');
  expect(
    second.startedAt,
    'the second start',
  ).toBeGreaterThanOrEqual(first.endedAt);
});

requirement('All at once does not', async () => {
  const requests = await requestsOf('All at once');
  expect(
    requests[0].endedAt,
    'the first end',
  ).toBeGreaterThanOrEqual(requests[3].startedAt);
});
