import { notFound, Refusal } from '../core/failures';
import type { Resource, ServerRequest } from '../core/types';
import { fieldsOf } from './support/input';

const PASSWORD = 'secret';

const ACCOUNTS = [
  { id: 1, username: 'mei', name: 'Mei Lin', email: 'mei@example.com', role: 'admin' },
  { id: 2, username: 'omar', name: 'Omar Haddad', email: 'omar@example.com', role: 'editor' },
] as const;

type Account = (typeof ACCOUNTS)[number];

const PERMISSIONS = {
  admin: ['posts:read', 'posts:write', 'users:read', 'users:write'],
  editor: ['posts:read', 'posts:write'],
};

export const account: Resource = () => {
  // `token-mei` and `token-omar` work from the start, for examples that are not about signing in.
  const sessions = new Map<string, Account>(ACCOUNTS.map((user) => [`token-${user.username}`, user]));
  const expired = new Set(['token-expired']);
  let refreshes = 0;
  const notifications = [
    { id: 1, text: 'Sofia approved your pull request', read: false },
    { id: 2, text: 'The nightly build passed', read: false },
    { id: 3, text: 'Kenji mentioned you in a comment', read: true },
  ];

  const tokenOf = (request: ServerRequest): string =>
    request.get('authorization')?.replace(/^Bearer\s+/i, '') ?? '';

  function signedIn(request: ServerRequest): Account {
    const token = tokenOf(request);
    if (expired.has(token)) throw new Refusal(401, 'TOKEN_EXPIRED', 'Your session has expired');
    const user = sessions.get(token);
    if (!user) throw new Refusal(401, 'NOT_SIGNED_IN', 'Sign in first');
    return user;
  }

  function startSession(user: Account, token: string) {
    sessions.set(token, user);
    expired.delete(token);
    return { token, refreshToken: `refresh-${user.username}`, user };
  }

  return {
    routes: {
      'POST /api/login': (request, response) => {
        const { username, email, password } = fieldsOf(request);
        const user = ACCOUNTS.find((known) => known.username === username || known.email === email);
        if (!user || password !== PASSWORD) throw new Refusal(401, 'BAD_LOGIN', 'Wrong username or password');
        response.json(startSession(user, `token-${user.username}`));
      },
      'POST /api/refresh': (request, response) => {
        const { refreshToken } = fieldsOf(request);
        const user = ACCOUNTS.find(({ username }) => refreshToken === `refresh-${username}`);
        if (!user) throw new Refusal(401, 'BAD_REFRESH_TOKEN', 'Sign in again');
        response.json(startSession(user, `token-${user.username}-${++refreshes}`));
      },
      'POST /api/logout': (request, response) => {
        sessions.delete(tokenOf(request));
        response.json({ status: 'ok' });
      },
      'POST /api/expire': (_request, response) => {
        for (const token of sessions.keys()) expired.add(token);
        response.json({ status: 'ok' });
      },
      // Three different delays, so that loading in order and loading at once look different.
      'GET /api/profile': (request, response) => response.delay(300).json(signedIn(request)),
      'GET /api/permissions': (request, response) =>
        response.delay(200).json(PERMISSIONS[signedIn(request).role]),
      'GET /api/notifications': (request, response) => {
        response.delay(400);
        signedIn(request);
        response.json(notifications);
      },
      'PATCH /api/notifications/:id': (request, response) => {
        signedIn(request);
        const notification = notifications.find(({ id }) => String(id) === request.params.id);
        if (!notification) throw notFound(`Notification ${request.params.id}`);
        notification.read = fieldsOf(request).read !== false;
        response.json(notification);
      },
      'GET /api/admin/report': (request, response) => {
        if (signedIn(request).role !== 'admin')
          throw new Refusal(403, 'FORBIDDEN', 'Only admins may see this');
        response.json({ users: 23, signInsToday: 14, openTickets: 3 });
      },
    },
  };
};
