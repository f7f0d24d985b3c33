import {
  expect,
  requirement,
  screen,
  server,
  settled,
  store,
  texts,
} from 'check';
import request from './utils/request';
import session from './utils/session';

server.set({ delay: 20 });

async function send(token, options) {
  session.token = token;
  await request('/api/echo', options);
  return server.requests('/api/echo').at(-1);
}

requirement(
  'Each request has the token of that moment',
  async () => {
    const signed = await send('token-omar');
    expect(
      signed.headers.authorization,
      'the Authorization header',
    ).toBe('Bearer token-omar');
    const bare = await send(null);
    expect(
      bare.headers.authorization,
      'that header with no token',
    ).toBe(undefined);
  },
);

requirement(
  "The caller's options reach the server",
  async () => {
    const options = {
      method: 'POST',
      body: '{"read":true}',
      headers: { 'Accept-Language': 'it' },
    };
    const { method, body, headers } = await send(
      'token-mei',
      options,
    );
    expect(method, 'the method').toBe('POST');
    expect(body, 'the body').toEqual({ read: true });
    expect(
      headers['accept-language'],
      "the caller's Accept-Language header",
    ).toBe('it');
    expect(
      headers.authorization,
      'the Authorization header',
    ).toBe('Bearer token-mei');
    const again = await send(null, options);
    expect(
      again.headers.authorization,
      'that header when the same options are used after signing out',
    ).toBe(undefined);
  },
);

requirement(
  'Only the cancelled request is aborted',
  async () => {
    session.token = 'token-mei';
    store.dispatch({ type: 'inbox/load' });
    const other = request('/api/balance').then(
      () => 'answered',
      () => 'aborted',
    );
    store.dispatch({ type: 'inbox/load' });
    await settled();
    expect(
      server
        .requests('GET /api/notifications')
        .map(({ outcome }) => outcome),
      'the outcomes of two quick loads',
    ).toEqual(['aborted', 'answered']);
    expect(await other, 'an unrelated request').toBe(
      'answered',
    );
    expect(
      texts('li').length,
      'the number of notifications',
    ).toBe(3);
  },
);

requirement(
  "A refusal still has the server's message",
  async () => {
    session.token = null;
    store.dispatch({ type: 'inbox/load' });
    await screen.findByText('Sign in first');
  },
);
