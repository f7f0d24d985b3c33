import {
  createApp,
  expect,
  requirement,
  server,
  settled,
} from 'check';
import card from './models/card';

server.set({ delay: 10 });
async function load(id) {
  const app = await createApp(card);
  app.dispatch({ type: 'card/load', id }).catch(() => {});
  await settled();
  return {
    ...app.getState().card,
    hooked: app.errors().length,
  };
}
const HOOKED = 'the number of errors that reached the hook';

requirement('Failed posts leave the user', async () => {
  const { user, posts, hooked } = await load(2);
  expect(user?.name, "the user's name").toBe('Omar Haddad');
  expect(posts, 'the posts').toEqual([]);
  expect(hooked, HOOKED).toBe(0);
});

requirement('Posts that arrive are saved', async () => {
  const body = [{ id: 1, title: 'A smaller bundle' }];
  server.answer('GET /api/users/:id/posts', { body });
  expect((await load(2)).posts, 'the posts').toEqual(body);
});

requirement('A missing user reaches the hook', async () => {
  expect((await load(99)).hooked, HOOKED).toBe(1);
});
