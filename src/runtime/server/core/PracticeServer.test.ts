import { afterEach, describe, expect, it, vi } from 'vitest';
import { createWebSocket } from '../browser/webSocket';
import { testServer } from '../fixtures/testServer';
import type { Routes } from './types';

afterEach(() => void vi.useRealTimers());

describe('a request', () => {
  it('is reported inside the call, and once more when it is answered', async () => {
    const { fetch, events } = testServer();
    const pending = fetch('/api/todos?delay=0', { method: 'POST', body: '{"text":"Tea"}' });
    expect(events).toMatchObject([
      { type: 'request-started', url: '/api/todos?delay=0', body: '{"text":"Tea"}' },
    ]);
    const response = await pending;
    expect([response.status, response.statusText]).toEqual([201, 'Created']);
    expect(response.headers.get('location')).toBe('/api/todos/4');
    expect(events.slice(1)).toMatchObject([{ type: 'request-settled', outcome: 'answered', status: 201 }]);
  });

  it('can be aborted, before or after it starts', async () => {
    const { fetch, events } = testServer();
    const controller = new AbortController();
    const pending = fetch('/api/never', { signal: controller.signal });
    controller.abort();
    await expect(pending).rejects.toMatchObject({ name: 'AbortError' });
    await expect(fetch('/api/todos', { signal: controller.signal })).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(events.filter((event) => 'outcome' in event && event.outcome === 'aborted')).toHaveLength(2);
  });

  it('fails with the name of any other host', async () => {
    await expect(testServer().fetch('https://shop.example/api')).rejects.toThrow(
      /cannot reach shop\.example/,
    );
  });

  it.each([
    ['GET /api/todoz', undefined, 404, 'no route GET /api/todoz'],
    ['DELETE /api/todos', undefined, 405, 'takes GET, POST'],
    ['GET /api/users?page=undefined', undefined, 400, 'not "undefined"'],
    ['POST /api/todos', {}, 422, 'needs some text'],
    ['POST /api/todos', 'Tea', 400, 'JSON object'],
    ['GET /api/todos?fail=503', undefined, 503, 'Service Unavailable'],
    ['GET /api/fail/soft', undefined, 200, 'quota'],
  ])('%s with %j says what is wrong', async (route, data, status, message) => {
    expect(await testServer().ask(route, data)).toMatchObject({
      status,
      body: { status: 'error', message: expect.stringContaining(message) },
    });
  });

  it('takes a Request, a form and a query of arrays', async () => {
    const { fetch } = testServer();
    const body = new URLSearchParams({ name: '梅' });
    const request = new Request('http://localhost/api/echo?ids[]=1&tag=a&tag=b', { method: 'PUT', body });
    expect(await (await fetch(request)).json()).toMatchObject({
      body: { name: '梅' },
      query: { ids: ['1'], tag: ['a', 'b'] },
    });
  });
});

describe('steering', () => {
  it('fails only the next request, and all while offline', async () => {
    const { server, ask } = testServer();
    server.setConditions({ failNext: true });
    expect([(await ask('GET /api/todos')).status, (await ask('GET /api/todos')).status]).toEqual([500, 200]);
    server.setConditions({ offline: true });
    await expect(ask('GET /api/todos')).rejects.toThrow('Failed to fetch: the network is offline');
  });

  it('fails the next request after the delay in its address', async () => {
    vi.useFakeTimers();
    const { server, fetch } = testServer();
    server.setConditions({ delay: null, failNext: true });
    const answered = vi.fn();
    void fetch('/api/todos?delay=600').then(({ status }) => answered(status));
    await vi.advanceTimersByTimeAsync(599);
    expect(answered).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(answered).toHaveBeenCalledWith(500);
  });

  it('uses prepared answers in order, where the query matches', async () => {
    const { server, ask } = testServer();
    server.prepared.add('GET /api/users?page=2', { status: 503, times: 2 });
    server.prepared.add('GET /api/users?page=2', { body: { total: 0 } });
    const totals = [];
    for (const page of [1, 2, 2, 2, 2]) {
      const { status, body } = await ask(`GET /api/users?page=${page}`);
      totals.push(body.total ?? status);
    }
    expect(totals).toEqual([23, 503, 503, 0, 23]);
  });

  it('answers quick typing in reverse order', async () => {
    vi.useFakeTimers();
    const { fetch } = testServer(null);
    const order: string[] = [];
    for (const query of ['s', 'sh', 'sha']) {
      void fetch(`/api/search?q=${query}`).then(() => order.push(query));
      await vi.advanceTimersByTimeAsync(100);
    }
    await vi.runAllTimersAsync();
    expect(order).toEqual(['sha', 'sh', 's']);
  });
});

describe('mock files', () => {
  it('serve values and handlers, ahead of the built-in routes', async () => {
    const { server, ask, mockErrors } = testServer();
    const handlers: Routes = {
      'POST /api/orders/:id/:part?': async ({ params, query, body }, response) => {
        await Promise.resolve();
        response.status(202).send({ params, query, body });
      },
      '/files/*': ({ params }, response) => setTimeout(() => response.json(params[0]), 1),
      'GET /api/broken': () => Promise.reject(new Error('no table')),
    };
    server.addMockFile({ default: { 'GET /api/todos': ['mine'], ...handlers } });

    expect((await ask('GET /api/todos')).body).toEqual(['mine']);
    expect((await ask('POST /api/todos', { text: 'Tea' })).status).toBe(201);
    expect(await ask('POST /api/orders/a%20b?rush=1', { cups: 2 })).toEqual({
      status: 202,
      body: { params: { id: 'a b' }, query: { rush: '1' }, body: { cups: 2 } },
    });
    expect((await ask('GET /files/a/b.txt')).body).toBe('a/b.txt');
    expect((await ask('GET /api/broken')).status).toBe(500);
    expect(mockErrors).toEqual([new Error('no table')]);
  });
});

describe('a socket', () => {
  it('talks, and leaves no timer behind when the network drops it', async () => {
    vi.useFakeTimers();
    const { server } = testServer();
    const socket = new (createWebSocket(server))('/ws/chat');
    const heard: unknown[] = [];
    socket.addEventListener('message', (event) => heard.push(JSON.parse((event as MessageEvent).data).text));
    socket.addEventListener('close', (event) => heard.push((event as CloseEvent).code));
    expect(() => socket.send('early')).toThrow(/still connecting/);

    await vi.advanceTimersByTimeAsync(10);
    socket.send('Hello');
    await vi.advanceTimersByTimeAsync(1600);
    server.setConditions({ offline: true });
    expect(heard).toEqual([
      'Welcome to the team chat!',
      'Hello',
      'Got it: Hello',
      'Is staging up again?',
      1006,
    ]);
    expect(vi.getTimerCount()).toBe(0);
  });
});
