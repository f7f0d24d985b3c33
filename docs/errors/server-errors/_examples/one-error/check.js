import {
  expect,
  requirement,
  screen,
  server,
  user,
} from 'check';
import request from './utils/request';

server.set({ delay: 10 });
const lines = {
  Success: 'Loaded: Write a model',
  'Bad status':
    'Todo 9 does not exist (status 404, code NOT_FOUND)',
  'Error in the body':
    'The daily quota is used up (status 200, code QUOTA_EXCEEDED)',
  'HTML page':
    'The server answered 502 (status 502, code none)',
  'No answer': 'No connection (status 0, code none)',
};

for (const [name, line] of Object.entries(lines)) {
  requirement(name, async () => {
    await user.click(screen.getByText(name));
    await screen.findByText(line);
  });
}

requirement('A 204 gives null', async () => {
  server.answer('GET /api/todos', { status: 204 });
  expect(await request('/api/todos'), 'the result').toBeNull();
});
