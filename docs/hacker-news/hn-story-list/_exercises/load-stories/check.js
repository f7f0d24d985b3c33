import {
  expect,
  requirement,
  server,
  settled,
  store,
} from 'check';

requirement(
  'lists.ids holds the ten top ids, in order',
  async () => {
    await settled();
    expect(store.getState().lists.ids, 'lists.ids').toEqual([
      103, 173, 129, 104, 151, 138, 157, 118, 150, 133,
    ]);

    const { items } = store.getState();
    const list = [129, 103].map((id) => ({ ...items[id], id }));
    server.answer('GET /api/hn/stories/top', {
      body: { list, total: 2 },
    });
    await store.dispatch({ type: 'lists/load' });
    expect(
      store.getState().lists.ids,
      'lists.ids when the server sends 129 and 103',
    ).toEqual([129, 103]);
  },
);

requirement('items holds each story under its id', () => {
  const { items } = store.getState();
  expect(Object.keys(items).length, 'the number of items').toBe(
    10,
  );
  expect(items[129]?.title, 'the title of items[129]').toBe(
    'A compiler that fits on a business card',
  );
});

requirement(
  'items/save adds, replaces and keeps the rest',
  async () => {
    const save = (...payload) =>
      store.dispatch({ type: 'items/save', payload });
    await save({ id: 1, score: 5 }, { id: 2, score: 8 });
    const before = store.getState().items;
    await save({ id: 2, score: 9 });
    const { items } = store.getState();
    expect(items[2], 'the item that was saved again').toEqual({
      id: 2,
      score: 9,
    });
    expect(items[1], 'an item from an earlier save').toEqual({
      id: 1,
      score: 5,
    });
    expect(before[2].score, 'the score in the old state').toBe(
      8,
    );
  },
);
