import {
  assert,
  expect,
  requirement,
  screen,
  settled,
  store,
  texts,
  waitFor,
} from 'check';

requirement(
  'Grey rows show until the stories arrive',
  { answers: { 'GET /api/hn/stories/top': { delay: 60000 } } },
  () =>
    waitFor(() =>
      assert(
        screen.queryByLabelText('Loading'),
        'Expected the grey rows of Placeholder while lists.ids is null, but they are not on the page.',
      ),
    ),
);

requirement(
  'The ten stories show in the order of the ids',
  async () => {
    await settled();
    expect(texts('h2 a').length, 'the number of stories').toBe(
      10,
    );
    expect(texts('h2 a')[1], 'the second story').toBe(
      'Ask HN: Which technical book did you read twice?',
    );

    await store.dispatch({
      type: 'lists/save',
      payload: { ids: [103, 129] },
    });
    expect(
      texts('h2 a'),
      'the stories when lists.ids is [103, 129]',
    ).toEqual([
      'The lighthouse keeper who invented a file format',
      'A compiler that fits on a business card',
    ]);
  },
);

requirement('A changed record shows in its row', async () => {
  const story = { ...store.getState().items[103], score: 900 };
  await store.dispatch({
    type: 'items/save',
    payload: [story],
  });
  expect(texts('li')[0] ?? '', 'the first row').toContain(
    '900 points',
  );
});
