import {
  allow,
  assert,
  expect,
  requirement,
  server,
} from 'check';
import { loadProfile } from './profile';

// The posts may fail before a right answer has awaited them.
allow({ throws: 'HTTP 503' });

const user = { name: 'Sofia Rossi' };
const posts = [{ title: 'Notes from the launch' }];

// Each requirement has its own id, and so its own answers.
function load(id, forUser, forPosts) {
  const route = `GET /api/users/${id}`;
  server.answer(route, { delay: 20, ...forUser });
  server.answer(`${route}/posts`, { delay: 20, ...forPosts });
  return Promise.resolve(loadProfile(id)).catch(
    (error) => `a rejection with ${error?.message}`,
  );
}

requirement('It gives the user and the posts', async () => {
  expect(
    await load(3, { body: user }, { body: posts }),
    'the result',
  ).toEqual({ user, posts });
});

requirement('The two requests overlap', async () => {
  await load(4, { delay: 50 }, { delay: 50 });
  const sent = server
    .requests()
    .filter(({ path }) => path.startsWith('/api/users/4'));
  expect(sent.length, 'the number of requests').toBe(2);
  assert(
    sent[1].startedAt < sent[0].endedAt,
    'The second request started only after the first had ended.',
  );
});

requirement('Failed posts give an empty list', async () => {
  expect(
    await load(5, { body: user }, { status: 503 }),
    'the result when the posts fail',
  ).toEqual({ user, posts: [] });
});

requirement('A failed user rejects', async () => {
  expect(
    await load(6, { status: 404 }, { body: posts }),
    'the result when the user fails',
  ).toBe('a rejection with HTTP 404');
});
