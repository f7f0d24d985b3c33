import {
  allow,
  expect,
  requirement,
  server,
  settled,
  store,
  texts,
} from 'check';

allow({ warns: 'HTTP 500' });

const count = () => store.getState().photos.uploading;
const upload = (name) =>
  store.dispatch({ type: 'photos/upload', name });

requirement('Overlapping uploads are counted', async () => {
  server.answer(
    'POST /api/photos',
    { delay: 50 },
    { delay: 700 },
  );
  const quick = upload('tea.jpg');
  const slow = upload('lake.jpg');
  const atFirst = count();
  await quick;
  const afterOne = count();
  await slow;
  expect(atFirst, 'the count with two under way').toBe(2);
  expect(afterOne, 'the count after one has ended').toBe(1);
  expect(count(), 'the count after both').toBe(0);
  expect(texts('li'), 'the photos').toEqual([
    'tea.jpg',
    'lake.jpg',
  ]);
});

requirement('A failed upload stops being counted', async () => {
  const before = count();
  server.answer('POST /api/photos', { status: 500, delay: 50 });
  upload('bridge.jpg');
  await settled();
  expect(count(), 'the count after a failure').toBe(before);
  expect(texts('li'), 'the photos').not.toContain('bridge.jpg');
});
