import { expect, test } from '../support/frameTest';

test('axios and apisauce get statuses, headers, interceptors, aborts and time-outs', async ({ frame }) => {
  await frame.run(
    `import axios from 'axios';
    import { create } from 'apisauce';
    const fault = (pending) => pending.catch((error) => [error.code, error.message].join(' '));

    const users = await axios.get('/api/users', { params: { page: 2 } });
    console.log(users.status, users.headers['x-total-count'], users.data.list[0].name);
    console.log((await axios.get('/api/todos/1', { responseType: 'blob' })).data.type);
    console.log((await axios.postForm('/api/echo', { name: 'Mei' })).data.body.name);
    console.log(await fault(axios.get('/api/never', { timeout: 20 })));
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 20);
    console.log(await fault(axios.get('/api/never', { signal: controller.signal })));
    console.log(await fault(axios.get('/api/fail/network')));

    const client = axios.create({ baseURL: location.origin + '/api' });
    client.interceptors.response.use(null, async ({ config, response }) => {
      const { data } = await client.post('/verify', { code: response.data.hint });
      return client({ ...config, headers: { ...config.headers, 'X-Verify-Token': data.token } });
    });
    console.log((await client.post('/transfers', { to: 'Omar', amount: 50 })).data.balance);

    const api = create({ baseURL: 'https://practice.test/api' });
    console.log((await api.get('/profile')).problem, (await api.get('/fail/500')).problem);
    console.log((await api.get('/never', {}, { timeout: 20 })).problem, (await api.get('/fail/network')).problem);`,
    { network: { delay: 0 } },
  );
  expect(frame.all('problem')).toEqual([]);
  expect(frame.rows()).toEqual([
    '200 23 Lucas Meyer',
    'application/json; charset=utf-8',
    'Mei',
    'ECONNABORTED timeout of 20ms exceeded',
    'ERR_CANCELED canceled',
    'ERR_NETWORK Network Error',
    '950',
    'CLIENT_ERROR SERVER_ERROR',
    'TIMEOUT_ERROR NETWORK_ERROR',
  ]);
  expect(frame.all('request-settled')).toHaveLength(frame.all('request-started').length);
});

test('data, sockets and position watches do not outlive a run', async ({ frame }) => {
  const program = `import fetch from 'dva/fetch';
    const response = await fetch('/api/todos', { method: 'POST', body: JSON.stringify({ text: 'Tea' }) });
    console.log(response instanceof Response, (await response.json()).id);
    console.log((await window.fetch(new Request('/api/todos/4'))).status);
    const socket = new WebSocket('ws://' + location.host + '/ws/chat?every=0');
    console.log(await new Promise((resolve) => (socket.onmessage = ({ data }) => resolve(JSON.parse(data).id))));
    console.log(await new Promise((resolve) => navigator.geolocation.watchPosition(({ coords }) => resolve(coords.latitude))));`;
  for (let count = 0; count < 2; count++) {
    await frame.run(program);
    expect(frame.rows()).toEqual(['true 4', '200', '1', expect.stringContaining('simulated'), '30.2587']);
  }
});

test('mock files add routes, and their errors name a line', async ({ frame }) => {
  await frame.run({
    'index.js': `for (const path of ['/api/shop', '/api/old', '/api/broken']) console.log((await fetch(path)).status);`,
    'mock/shop.ts':
      "export default {\n  '/api/shop': { open: true },\n  '/api/broken': (req: any) => req.no.such,\n};",
    'mock/old.js': "module.exports = { 'GET /api/old'(req, res) { res.sendStatus(204); } };",
  });
  await frame.until(() => frame.rows().length === 3);
  expect(frame.rows()).toEqual(['200', '204', '500']);
  expect(frame.all('problem')).toMatchObject([{ location: { file: 'mock/shop.ts', line: 3 } }]);
});

test('a request to another host is refused by name, at its line', async ({ frame }) => {
  await frame.run("\nawait fetch('https://shop.example/orders');");
  expect(frame.all('problem')).toMatchObject([
    { message: expect.stringContaining('cannot reach shop.example'), location: { line: 2 } },
  ]);
});

test("a mock file has umi's defineMock and Express's cookies, and other files still lack umi", async ({
  frame,
}) => {
  await frame.run({
    'mock/api.ts': `import { defineMock } from 'umi';
      export default defineMock({
        'POST /in/:id(\\\\d+)': (req, res) => res.cookie('id', req.params.id).cookie('key', 1, { httpOnly: true }).send('ok'),
        'GET /who': (req, res) => res.json([req.headers.cookie, req.query]),
      });`,
    'index.js': `await fetch('/in/7', { method: 'POST' });
      console.log(document.cookie, await (await fetch('/who?filter[status]=on')).text());
      await import('umi').catch(({ message }) => console.log(message));`,
  });
  expect(frame.all('problem')).toEqual([]);
  expect(frame.rows()).toEqual([
    'id=7 ["id=7; key=1",{"filter":{"status":"on"}}]',
    expect.stringContaining("'umi'"),
  ]);
});
