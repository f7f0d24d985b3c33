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
  // All set at once, so that a busy machine cannot stretch a gap.
  ['T', 'Te', 'Tea'].forEach((words, index) => {
    setTimeout(() => change(words), index * 100);
  });
  await sleep(250);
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
    expect(
      Math.round(performance.now() - began),
      'the wait in milliseconds',
    ).toBeGreaterThan(450);
  },
);
