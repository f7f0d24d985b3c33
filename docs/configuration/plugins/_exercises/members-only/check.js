import {
  createApp,
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  user,
} from 'check';
import membersOnly from './membersOnly';
import post from './models/post';
import session from './models/session';

server.set({ delay: 0 });

async function press(name) {
  await user.click(screen.getByRole('button', { name }));
  await settled();
}

async function likesSent() {
  const count = () =>
    server.requests('PATCH /api/feed/:id').length;
  const before = count();
  await press('Like');
  return count() - before;
}

const refused = () => store.getState().refused;

requirement('A visitor can read the next post', async () => {
  await press('Next post');
  expect(store.getState().post.id, "the post's id").toBe(2);
  expect(refused(), 'state.refused').toBe(null);
});

requirement("A visitor's like is turned away", async () => {
  expect(await likesSent(), 'the number of requests').toBe(0);
  expect(refused(), 'state.refused').toBe('post/like');
});

requirement('Likes work from sign-in to sign-out', async () => {
  await press('Sign in');
  expect(refused(), 'state.refused after signing in').toBe(
    null,
  );
  expect(await likesSent(), 'the requests when signed in').toBe(
    1,
  );
  await press('Sign out');
  expect(
    await likesSent(),
    'the requests after signing out',
  ).toBe(0);
});

requirement(
  'The plugin guards the types it is given',
  async () => {
    const app = await createApp([post, session], {
      plugins: [membersOnly(['post/share', 'post/load'])],
    });
    app.dispatch({ type: 'post/load', id: 3 });
    await settled();
    expect(
      app.getState().refused,
      'state.refused when post/load is the second guarded type',
    ).toBe('post/load');
  },
);

requirement('The user comes from the state', async () => {
  const app = await createApp([post, session], {
    initialState: { session: { user: 'Omar' } },
    plugins: [membersOnly(['post/load'])],
  });
  app.dispatch({ type: 'post/load', id: 3 });
  await settled();
  expect(
    app.getState().post.id,
    "the post's id when the app starts with a user",
  ).toBe(3);
});
