import {
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  texts,
} from 'check';

async function load(...answers) {
  const before = server.requests().length;
  server.answer('GET /api/feed', ...answers);
  await store.dispatch({ type: 'feed/load' });
  await settled();
  return server.requests().slice(before);
}

const busy = (times) => ({ status: 503, delay: 0, times });
const good = {
  body: [{ id: 1, title: 'We are back' }],
  delay: 0,
};

requirement(
  'The third try succeeds, after growing pauses',
  async () => {
    const tries = await load(busy(2), good);
    expect(tries.length, 'the number of tries').toBe(3);
    expect(texts('li'), 'the feed').toEqual(['We are back']);
    expect(
      store.actions('feed/fail').length,
      'the number of fail actions',
    ).toBe(0);
    const pause = (at) =>
      Math.round(tries[at].startedAt - tries[at - 1].endedAt);
    expect(pause(1), 'the first pause').toBeGreaterThan(180);
    expect(pause(1), 'the first pause').toBeLessThan(300);
    expect(pause(2), 'the second pause').toBeGreaterThan(380);
    expect(pause(2), 'the second pause').toBeLessThan(500);
  },
);

requirement('A success is not repeated', async () => {
  const tries = await load(good);
  expect(tries.length, 'the number of tries').toBe(1);
});

requirement('After three failures it gives up', async () => {
  const tries = await load(busy(Infinity));
  expect(tries.length, 'the number of tries').toBe(3);
  screen.getByText('Could not load the feed');
});
