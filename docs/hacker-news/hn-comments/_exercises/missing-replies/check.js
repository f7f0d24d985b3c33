import {
  expect,
  navigate,
  requirement,
  settled,
  store,
} from 'check';

const ids = (root) =>
  [...root.querySelectorAll('[id^="comment-"]')].map(({ id }) =>
    Number(id.replace('comment-', '')),
  );

requirement('All 15 comments show', async () => {
  await navigate('/#/item/103');
  await settled();
  expect(ids(document).length, 'the number of comments').toBe(
    15,
  );
});

requirement(
  'Replies sit inside the comment that they answer',
  () => {
    const parent = document.getElementById('comment-1017');
    expect(
      ids(parent).length,
      'the number of replies inside the comment by tealeaf',
    ).toBe(4);
    expect(ids(parent), 'their ids').toEqual([
      1018, 1019, 1020, 1021,
    ]);
  },
);

requirement(
  'A reply that has not arrived is left out',
  async () => {
    const comment = {
      ...store.getState().items[1016],
      kids: [9999],
    };
    await store.dispatch({
      type: 'items/save',
      payload: [comment],
    });
    expect(ids(document).length, 'the number of comments').toBe(
      15,
    );
  },
);
