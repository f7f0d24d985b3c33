import {
  assert,
  expect,
  requirement,
  server,
  settled,
  store,
  waitFor,
} from 'check';

const account = { username: 'omar', password: 'secret' };
const lastTo = (path) => server.requests(`GET ${path}`).at(-1);

requirement(
  'The page opens with all three loaded',
  async () => {
    server.answer('POST /api/login', { delay: 0 });
    server.answer('GET /api/notifications', { delay: 600 });
    store.dispatch({ type: 'session/signIn', account });
    await waitFor(() =>
      expect(
        store.getState().session.ready,
        'session.ready',
      ).toBe(true),
    );
    const { profile, notifications, posts } = store.getState();
    expect(profile.name, 'the name when the page opens').toBe(
      'Omar Haddad',
    );
    expect(
      notifications.length,
      'the number of notifications when the page opens',
    ).toBe(3);
    expect(
      posts.length,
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
