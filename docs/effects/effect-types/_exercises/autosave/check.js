import {
  expect,
  requirement,
  server,
  settled,
  sleep,
  store,
  waitFor,
} from 'check';

const sent = () =>
  server
    .requests('PUT /api/draft')
    .map(({ body }) => body.text);
const change = (words) =>
  store.dispatch({ type: 'draft/change', text: words });

requirement('Quick typing is saved once, in full', async () => {
  for (const words of ['T', 'Te', 'Tea']) {
    change(words);
    await sleep(400);
  }
  await settled();
  expect(sent(), 'the texts that were sent').toEqual(['Tea']);
});

requirement(
  'The next change is saved 500 ms later',
  async () => {
    const began = performance.now();
    change('Tea at four');
    await waitFor(() =>
      expect(sent().at(-1), 'the last text sent').toBe(
        'Tea at four',
      ),
    );
    const wait = Math.round(performance.now() - began);
    expect(wait, 'the wait in milliseconds').toBeGreaterThan(
      450,
    );
    expect(wait, 'the wait in milliseconds').toBeLessThan(600);
  },
);
