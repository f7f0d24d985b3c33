import { expect, requirement, server } from 'check';
import request from './utils/request';

server.set({ delay: 10 });
async function expectError(url, status, message) {
  const error = await request(url).then(
    () => 'no error',
    (thrown) => ({
      status: thrown.status,
      message: thrown.message,
    }),
  );
  expect(error, 'the error').toEqual({ status, message });
}

requirement('A JSON failure keeps its message', () =>
  expectError('/api/todos/9', 404, 'Todo 9 does not exist'),
);

requirement('An HTML page keeps its status', () =>
  expectError('/api/fail/html', 502, 'Service unavailable'),
);

requirement('So does JSON with no message', () => {
  server.answer('GET /api/todos', {
    status: 503,
    body: { retryIn: 30 },
  });
  return expectError('/api/todos', 503, 'Service unavailable');
});

requirement('No answer has the status 0', () =>
  expectError('/api/fail/network', 0, 'No connection'),
);

requirement('A good answer is returned', async () => {
  expect(await request('/api/balance'), 'the body').toEqual({
    balance: 1000,
  });
});
