import { afterEach, describe, expect, it, vi } from 'vitest';
import recorded from '../fixtures/express.json';
import { EXPRESS_CASES } from '../fixtures/expressCases';
import { testServer } from '../fixtures/testServer';
import type { Handler } from './types';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

function serve(routes: Record<string, Handler | string | object>) {
  const made = testServer();
  made.server.addMockFile({ default: routes });
  return made;
}

it.each(Object.entries(EXPRESS_CASES))(
  'responds as Express 4 does: %s',
  async (name, [key, handler, url, init]) => {
    const response = await serve({ [key]: handler }).fetch(url, init);
    const { status } = response;
    const expected = recorded[name as keyof typeof recorded];
    // Express's own error pages are HTML, and ours are JSON.
    const rest = 'body' in expected && {
      headers: Object.fromEntries(response.headers),
      body: await response.text(),
    };
    expect({ status, ...rest }).toEqual(expected);
  },
);

describe('a mock', () => {
  it("takes roadhog's and umi's patterns", async () => {
    const params: Handler = (req, res) => res.json(req.params);
    const { ask } = serve({ 'GET /old/(.*)': params, 'get  /files/:path+': params });
    expect((await ask('GET /old/a/b')).body).toEqual({ 0: 'a/b' });
    expect((await ask('GET /files/a/b')).body).toEqual({ path: 'a/b' });
  });

  it.each(['https://shop.example/api/', 'http://localhost:7001', '//shop.example'])(
    'that forwards to %s is skipped, with a note',
    async (target) => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      const { ask } = serve({ 'GET /api/(.*)': target, '/api/ping': 'pong' });
      expect(warn.mock.calls).toEqual([
        [expect.stringContaining(`"GET /api/(.*)" is skipped: it forwards requests to ${target}`)],
      ]);
      expect((await ask('GET /api/todos')).body).toHaveLength(3);
      expect((await ask('GET /api/ping')).body).toBe('pong');
    },
  );

  it('with a bad pattern is named, and the others are served', async () => {
    const { ask, mockErrors } = serve({ '/a/:id([)': [], '/b': [1] });
    expect(String(mockErrors)).toContain('"/a/:id([)" is not a route');
    expect((await ask('GET /b')).body).toEqual([1]);
  });

  it('sets cookies that later requests carry, and scripts see those that are not HttpOnly', async () => {
    const document = { cookie: '', baseURI: 'http://localhost/' };
    vi.stubGlobal('document', document);
    const { ask, fetch } = serve({
      'POST /in': (_, res) => res.cookie('id', { n: 1 }, { httpOnly: true, maxAge: 9000 }).json({}),
      'GET /who': (req, res) => res.json(req.cookies.id ?? null),
      'POST /theme': (_, res) => res.cookie('theme', 'dark').json({}),
      'POST /out': (_, res) => res.clearCookie('id').json({}),
    });
    expect((await fetch('/in', { method: 'POST' })).headers.has('set-cookie')).toBe(false);
    expect(document.cookie).not.toContain('j%3A');
    await ask('POST /theme');
    expect(document.cookie).toBe('theme=dark; Path=/');
    expect((await ask('GET /who')).body).toEqual({ n: 1 });
    await ask('POST /out');
    await ask('POST /theme');
    expect((await ask('GET /who')).body).toBeNull();
  });

  it('redirects within the server, and not for ever', async () => {
    const { fetch } = serve({
      'POST /old': (_, res) => res.redirect('/api/todos/2'),
      'POST /kept': (_, res) => res.redirect(307, '/api/echo'),
      '/loop': (_, res) => res.redirect('/loop'),
    });
    const moved = await fetch('/old', { method: 'POST' });
    expect([moved.redirected, new URL(moved.url).pathname, (await moved.json()).id]).toEqual([
      true,
      '/api/todos/2',
      2,
    ]);
    const kept = await fetch('/kept', { method: 'POST', body: '[1]' });
    expect(await kept.json()).toMatchObject({ method: 'POST', body: [1] });
    await expect(fetch('/loop')).rejects.toThrow('too many redirects');
  });

  it('hands one request and response along with next, and an error to the reader', async () => {
    const { fetch, mockErrors } = serve({
      '/m/*': (_, res, next) => {
        res.set('X-Seen', 'yes');
        next();
      },
      '/m/fails': (_req, _res, next) => next(new Error('no table')),
      '/m/:id': (req, res) => res.json(req.params).json({}),
    });
    const response = await fetch('/m/7');
    expect([response.headers.get('x-seen'), await response.json()]).toEqual(['yes', { id: '7' }]);
    expect((await fetch('/m/fails')).status).toBe(500);
    expect(mockErrors.map(String)).toEqual([
      expect.stringContaining('Cannot set headers after'),
      'Error: no table',
    ]);
  });

  it("reads a form's nested fields and its files", async () => {
    const { fetch } = serve({
      'POST /m': ({ body }, res) => {
        const { user, photos } = body as { user: object; photos: File[] };
        res.json([user, photos.map(({ name }) => name)]);
      },
    });
    const body = new FormData();
    body.append('user[name]', 'a&b');
    for (const name of ['a.png', 'b.png']) body.append('photos', new File([], name));
    expect(await (await fetch('/m', { method: 'POST', body })).json()).toEqual([
      { name: 'a&b' },
      ['a.png', 'b.png'],
    ]);
  });
});
