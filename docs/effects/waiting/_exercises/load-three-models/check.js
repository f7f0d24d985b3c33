import {
  assert,
  createApp,
  expect,
  requirement,
  server,
  settled,
  store,
  waitFor,
} from 'check';
import notifications from './models/notifications';
import posts from './models/posts';
import profile from './models/profile';
import session from './models/session';

const account = { username: 'omar', password: 'secret' };
const lastTo = (path) => server.requests(`GET ${path}`).at(-1);

requirement(
  'The page opens with all three loaded',
  { timeout: 30000 },
  async () => {
    server.answer('POST /api/login', { delay: 0 });
    server.answer('GET /api/profile', { delay: 4500 });
    server.answer('GET /api/notifications', { delay: 8500 });
    store.dispatch({ type: 'session/signIn', account });
    await waitFor(
      () =>
        expect(
          store.getState().session.ready,
          'session.ready',
        ).toBe(true),
      { timeout: 25000 },
    );
    const state = store.getState();
    expect(
      state.profile.name,
      'the name when the page opens',
    ).toBe('Omar Haddad');
    expect(
      state.notifications.length,
      'the number of notifications when the page opens',
    ).toBe(3);
    expect(
      state.posts.length,
      'the number of posts when the page opens',
    ).toBe(3);
  },
);

requirement(
  'The posts are those of whoever signed in',
  async () => {
    await settled();
    expect(
      lastTo('/api/users/:id/posts')?.path,
      'the address of Omar’s posts',
    ).toBe('/api/users/2/posts');
  },
);

requirement(
  'The notifications load beside another request',
  () => {
    const slow = lastTo('/api/notifications');
    const overlaps = (other) =>
      slow &&
      other &&
      other.startedAt < slow.endedAt &&
      slow.startedAt < other.endedAt;
    assert(
      overlaps(lastTo('/api/profile')) ||
        overlaps(lastTo('/api/users/:id/posts')),
      'Expected the notifications to load at the same time as the profile or the posts.',
    );
  },
);

requirement(
  'It waits as long as the server takes, and no longer',
  async () => {
    server.answer('GET /api/users/:id/posts', { delay: 2500 });
    const app = await createApp([
      session,
      profile,
      notifications,
      posts,
    ]);
    app.dispatch({
      type: 'session/signIn',
      account: { ...account, username: 'mei' },
    });
    await waitFor(() =>
      assert(
        app.getState().session.ready,
        'The page did not open when the last response came.',
      ),
    );
    const request = lastTo('/api/users/:id/posts');
    expect(request?.path, 'the URL of Mei’s posts').toBe(
      '/api/users/1/posts',
    );
    assert(
      request.outcome === 'answered',
      'The page opened before the posts had come.',
    );
  },
);
