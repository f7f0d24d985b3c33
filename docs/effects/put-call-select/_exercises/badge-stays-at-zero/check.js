import {
  expect,
  requirement,
  server,
  store,
  texts,
} from 'check';

const load = () => store.dispatch({ type: 'todos/load' });

requirement('The badge counts the open todos', async () => {
  await load();
  expect(texts('h3')[0], 'the heading').toBe('2 open');
  expect(texts('li').length, 'the number of todos').toBe(3);
});

requirement('It follows what the server says', async () => {
  const body = [{ id: 9, text: 'Book a room', done: false }];
  server.answer('GET /api/todos', { body });
  await load();
  expect(texts('h3')[0], 'the heading').toBe('1 open');
});
