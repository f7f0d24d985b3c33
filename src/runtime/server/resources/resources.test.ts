import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { RESOURCES } from '.';
import { testServer } from '../fixtures/testServer';

it('adds, changes and removes rows, and starts afresh with each server', async () => {
  const { ask } = testServer();
  expect((await ask('POST /api/todos', { id: 1, text: 'Tea' })).body).toEqual({
    id: 4,
    text: 'Tea',
    done: false,
  });
  await ask('PATCH /api/todos/4', { done: true });
  await ask('DELETE /api/todos/1');
  expect((await ask('GET /api/todos?done=true')).body).toEqual([{ id: 4, text: 'Tea', done: true }]);
  expect((await testServer().ask('GET /api/todos/4')).status).toBe(404);
});

it('pages and searches users, and refuses a taken address', async () => {
  const { ask } = testServer();
  expect((await ask('GET /api/users?page=5')).body).toMatchObject({ list: { length: 3 }, total: 23 });
  expect((await ask('GET /api/users?_page=2&_limit=2')).body).toMatchObject([{ id: 3 }, { id: 4 }]);
  expect((await ask('GET /api/users?q=OMAR')).body.list).toMatchObject([{ name: 'Omar Haddad' }]);
  expect((await ask('PUT /api/users/2', { email: 'mei@example.com' })).status).toBe(409);
});

it('protects routes with tokens that expire and can be refreshed', async () => {
  const { ask } = testServer();
  const get = (path: string, token: string) =>
    ask(`GET ${path}`, undefined, { Authorization: `Bearer ${token}` });
  expect((await ask('POST /api/login', { username: 'omar', password: 'guess' })).status).toBe(401);
  const { token, refreshToken } = (await ask('POST /api/login', { username: 'omar', password: 'secret' }))
    .body;
  expect((await get('/api/profile', token)).body.name).toBe('Omar Haddad');
  expect((await get('/api/admin/report', token)).status).toBe(403);
  await ask('POST /api/expire');
  expect((await get('/api/profile', token)).body.code).toBe('TOKEN_EXPIRED');
  const renewed = (await ask('POST /api/refresh', { refreshToken })).body.token;
  expect((await get('/api/permissions', renewed)).body).toEqual(['posts:read', 'posts:write']);
});

it('fails twice and then succeeds, over and over', async () => {
  const { ask } = testServer();
  const statuses = [];
  for (let count = 0; count < 6; count++) statuses.push((await ask('GET /api/flaky')).status);
  expect(statuses).toEqual([503, 503, 200, 503, 503, 200]);
});

it('takes each verification token once', async () => {
  const { ask } = testServer();
  const transfer = (headers = {}) => ask('POST /api/transfers', { to: 'Omar', amount: 50 }, headers);
  const { body: refusal } = await transfer();
  const { token } = (await ask('POST /api/verify', { code: refusal.hint })).body;
  expect((await transfer({ 'X-Verify-Token': token })).body.balance).toBe(950);
  expect((await transfer({ 'X-Verify-Token': token })).body.code).toBe('VERIFICATION_REQUIRED');
});

it('has a news site whose lists, comment counts and authors agree', async () => {
  const { ask } = testServer();
  type Thread = { comments: Thread[] };
  const count = (threads: Thread[]): number =>
    threads.reduce((sum, { comments }) => sum + 1 + count(comments), 0);
  for (const type of ['top', 'new', 'show', 'ask', 'job']) {
    const { list, total } = (await ask(`GET /api/hn/stories/${type}`)).body;
    expect(total).toBeGreaterThan(20);
    for (const story of list) {
      expect(count((await ask(`GET /api/hn/items/${story.id}/comments`)).body)).toBe(story.descendants);
      expect((await ask(`GET /api/hn/users/${story.by}`)).status).toBe(200);
    }
  }
});

it('never draws the same picture twice running', async () => {
  const { ask } = testServer();
  const urls = new Set();
  for (let count = 0; count < 8; count++) urls.add((await ask('GET /api/pictures/random')).body.url);
  expect(urls.size).toBe(8);
});

it('has every path in the handbook', () => {
  const page = readFileSync('docs/handbook/practice-server.md', 'utf8');
  const keys = RESOURCES.map((create) => create()).flatMap(({ routes, sockets }) =>
    Object.keys({ ...routes, ...sockets }),
  );
  expect(keys.filter((key) => !page.includes(key.replace(/^\w+ /, '')))).toEqual([]);
});
