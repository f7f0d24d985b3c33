import { expect, requirement, server } from 'check';
import { describePost } from './posts';
import { run } from './run';

requirement('The first post has its author', async () => {
  expect(await run(describePost(1)), 'the description').toBe(
    'The new checkout is live, by Mei Lin',
  );
});

requirement('So does any other post', async () => {
  const post = { title: 'Tea at four', userId: 2 };
  server.answer('GET /api/feed/7', { body: post });
  expect(await run(describePost(7)), 'the description').toBe(
    'Tea at four, by Omar Haddad',
  );
});
