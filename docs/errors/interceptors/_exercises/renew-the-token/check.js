import { assert, expect, requirement, server } from 'check';
import { client } from './utils/client';

server.set({ delay: 10 });
const expired = {
  status: 401,
  body: { code: 'TOKEN_EXPIRED' },
};

async function load(...answers) {
  const count = () =>
    server.requests('GET /api/profile').length;
  const before = count();
  if (answers.length)
    server.answer('GET /api/profile', ...answers);
  const got = await client.get('/profile').then(
    (response) => response?.data?.name,
    (error) => error.message,
  );
  return { got, attempts: count() - before };
}
const REFUSED = 'Request failed with status code 401';

requirement(
  'An expired token is renewed',
  { timeout: 20000 },
  async () => {
    server.answer('POST /api/refresh', { delay: 12000 });
    const outcome = await load();
    const [renewal] = server.requests('POST /api/refresh');
    const [, replay] = server.requests('GET /api/profile');
    assert(
      renewal && replay,
      'Expected a call of renew(), and then a second request for the profile.',
    );
    assert(
      replay.startedAt >= renewal.endedAt,
      'The request was sent again before a slow renew() had finished.',
    );
    expect(outcome, 'the outcome').toEqual({
      got: 'Mei Lin',
      attempts: 2,
    });
  },
);

requirement('So is the next one that expires', async () => {
  expect(await load(expired), 'the outcome').toEqual({
    got: 'Mei Lin',
    attempts: 2,
  });
});

requirement('Other errors are not replayed', async () => {
  const body = { code: 'NOT_SIGNED_IN' };
  expect(
    await load({ status: 401, body }),
    'the outcome',
  ).toEqual({
    got: REFUSED,
    attempts: 1,
  });
  expect(
    await load({ networkError: true }),
    'the outcome',
  ).toEqual({
    got: 'Network Error',
    attempts: 1,
  });
});

requirement('A request is replayed only once', async () => {
  expect(await load(expired, expired), 'the outcome').toEqual({
    got: REFUSED,
    attempts: 2,
  });
});
