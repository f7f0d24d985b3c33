import { assert, expect, requirement, server } from 'check';
import { client } from './utils/client';
import { setToken } from './utils/token';

function get(answer) {
  server.answer('GET /api/points', { ...answer, delay: 0 });
  return client.get('/points').then(
    (result) => ({ result }),
    (error) => ({ error }),
  );
}

requirement(
  'Each request has the token of the moment',
  async () => {
    for (const token of ['token-mei', 'token-omar', null]) {
      setToken(token);
      const before = server.requests().length;
      const { error } = await get({
        body: { code: 0, data: {} },
      });
      const request = server.requests()[before];
      assert(request, `No request was sent: ${error?.message}`);
      expect(
        request.headers['x-token'],
        `X-Token when getToken() gives ${token}`,
      ).toBe(token ?? undefined);
    }
  },
);

requirement('A success gives only its data', async () => {
  for (const data of [{ points: 85 }, null]) {
    const { result, error } = await get({
      body: { code: 0, data },
    });
    assert(
      !error,
      `A success whose data is ${JSON.stringify(data)} was rejected.`,
    );
    assert(
      !result?.config,
      'The caller got the whole axios response.',
    );
    expect(result, 'what the caller got').toEqual(data);
  }
});

requirement(
  'A refusal rejects, with its message and code',
  async () => {
    const { error } = await get({
      body: { code: 2004, msg: 'This card has expired' },
    });
    assert(
      error instanceof Error,
      'The refusal did not reject with an Error.',
    );
    expect(error.message, "the error's message").toBe(
      'This card has expired',
    );
    expect(error.code, "the error's code").toBe(2004);
  },
);

requirement('Other failures still reject', async () => {
  const down = await get({ status: 500 });
  assert(down.error, 'HTTP 500 looked like a success.');
  const offline = await get({ networkError: true });
  assert(
    offline.error,
    'A lost connection looked like a success.',
  );
});
