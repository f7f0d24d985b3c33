import { runSaga } from 'redux-saga';
import { expect, requirement, server } from 'check';
import { bestPost } from './sagas';

const lineFor = (id) => runSaga({}, bestPost, id).toPromise();

requirement('It picks the most-liked post', async () => {
  const body = [
    { id: 1, title: 'Lunch plans', likes: 9 },
    { id: 2, title: 'Release notes', likes: 31 },
    { id: 3, title: 'Lost umbrella', likes: 4 },
  ];
  server.answer('GET /api/users/2/posts', { body });
  expect(await lineFor(2), 'the line').toBe(
    'Omar Haddad: Release notes',
  );
  body[2].likes = 100;
  server.answer('GET /api/users/1/posts', { body });
  expect(
    await lineFor(1),
    'the line when the last post leads',
  ).toBe('Mei Lin: Lost umbrella');
});

requirement('It allows for a user with no posts', async () => {
  expect(await lineFor(6), 'the line').toBe(
    'Lucas Meyer: no posts yet',
  );
});
