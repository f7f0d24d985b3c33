import { expect, test } from '../../support/frameTest';
import { linesOf, TODO_APP, verdictOf } from './checking';

test('a check drives a dva app through its view, store, modules, address and server', async ({ frame }) => {
  const verdict = await verdictOf(
    frame,
    TODO_APP,
    `import todos, { seen } from './models/todos';
    requirement('loads', async () => {
      await screen.findByText('Write a model');
      expect(server.requests('GET /api/todos')).toMatchObject([{ path: '/api/todos', status: 200, outcome: 'answered' }]);
      expect(server.requests('POST /api/todos')).toEqual([]);
      expect(store.actions().map(({ type }) => type)).toEqual(['todos/load', 'todos/save']);
      expect(store.actions('todos/load')).toEqual([{ type: 'todos/load' }]);
    });
    requirement('types', async () => {
      await user.type(screen.getByLabelText('New todo'), 'Milk{Enter}');
      await user.type(screen.getByRole('textbox'), 'Tea');
      await user.click(screen.getByRole('button', { name: 'Add' }));
      expect(texts('li').slice(-2)).toEqual(['Milk', 'Tea']);
      expect(seen).toEqual(['Milk', 'Tea']);
      expect(document.activeElement).toBe(screen.getByRole('button'));
    });
    requirement('dispatches', async () => {
      server.answer('GET /api/todos', { body: [{ text: 'Prepared' }], delay: 10 });
      await store.dispatch({ type: 'todos/load' });
      expect(text(within(screen.getByRole('list')).getByRole('listitem'))).toBe('Prepared');
    });
    requirement('makes an app of its own', async () => {
      const app = await createApp(todos, { initialState: { todos: { list: [] } } });
      await app.dispatch({ type: 'todos/add', payload: 'Apart' });
      expect(app.getState().todos.list).toEqual([{ text: 'Apart' }]);
      expect(store.getState().todos.list).toEqual([{ text: 'Prepared' }]);
    });
    requirement('navigates', async () => {
      await user.click(screen.getByRole('link'));
      await screen.findByText('About us');
      expect(address()).toBe('/#/about');
      await back();
      screen.getByRole('textbox');
      await forward();
      screen.getByText('About us');
      await navigate('/#/');
      screen.getByRole('textbox');
      await navigate('/#/about');
      screen.getByText('About us');
    });
    requirement('starts elsewhere', { address: '/#/about' }, () => screen.getByText('About us'));
    requirement('fails the first load', { answers: { 'GET /api/todos': { status: 503, times: Infinity } } }, async () => {
      await settled();
      screen.getByText('HTTP 503');
    });`,
  );
  expect(linesOf(verdict)).toEqual(Array(7).fill('passed'));
  expect(verdict.passed).toBe(true);
});

test('a check finds a plain redux store, and reads the console and allowed errors', async ({ frame }) => {
  const verdict = await verdictOf(
    frame,
    `import { createStore } from 'redux';
    const store = createStore((count = 0, { type }) => (type === 'up' ? count + 1 : count), 5);
    store.subscribe(() => console.log('count', store.getState()));
    console.warn('careful');
    setTimeout(() => { throw new Error('On purpose'); });`,
    `allow({ throws: 'On purpose' });
    requirement('all', async () => {
      await store.dispatch({ type: 'up' });
      await waitFor(() => errors().length > 0);
      expect([store.getState(), logs(), warnings(), errors()]).toEqual([6, ['count 6'], ['careful'], ['Error: On purpose']]);
    });`,
  );
  expect(linesOf(verdict)).toEqual(['passed']);
});

test('a check reads and feeds sockets', async ({ frame }) => {
  const verdict = await verdictOf(
    frame,
    `const socket = new WebSocket('wss://practice.test/ws/chat');
    socket.onmessage = ({ data }) => data === 'bye' && socket.close();`,
    `requirement('closes', async () => {
      await waitFor(() => expect(server.sockets()[0].state).toBe('open'));
      server.push('/ws/chat', 'bye');
      await waitFor(() => expect(server.sockets()).toMatchObject([{ state: 'closed', received: expect.arrayContaining(['bye']) }]));
    });`,
  );
  expect(linesOf(verdict)).toEqual(['passed']);
});

test('a wait outlasts a silence while the program has a timer going', async ({ frame }) => {
  const verdict = await verdictOf(
    frame,
    `setTimeout(() => console.log('late'), 1200);`,
    `requirement('late', () => waitFor(() => expect(logs()).toEqual(['late'])));`,
  );
  expect(linesOf(verdict)).toEqual(['passed']);
});

test('failures say what was expected and what happened', async ({ frame }) => {
  const cases = {
    "expect(2, 'the count').toBe(3)": 'Expected the count to be 3, but got 2.',
    "expect(['a'], 'the list').not.toContain('a')": "Expected the list not to contain 'a', but got ['a'].",
    "expect([1], 'the list').toHaveLength(2)":
      'Expected the list to have a length of 2, but its length was 1: [1].',
    "expect(window, 'the state').not.toBe(window)":
      'Expected the state to be a new object, but got the very same one.',
    "expect({ id: 'x' }, 'the todo').toEqual({ id: expect.any(Number) })":
      "Expected the todo to be { id: any number }, but got { id: 'x' }.",
    "expect(vi.fn(), 'onSave').toHaveBeenCalledWith(1)":
      'Expected onSave to have been called with (1), but it was never called.',
    "expect(() => 1, 'parse').toThrow('bad')":
      "Expected parse to throw an error like 'bad', but it threw nothing.",
    "expect(Promise.resolve(1), 'save()').rejects.toThrow()":
      'Expected save() to reject, but it resolved to 1.',
    "screen.getByRole('button', { name: 'Add' })":
      'Expected to find a button named “Add”, but found only “Save”, “Drop”.',
    "screen.getByRole('button')": 'Expected to find a button once, but found it 2 times.',
    "screen.findByText('Done')": 'Expected to find the text “Done”, but the preview shows “Save Drop”.',
    'waitFor(() => 1 > 2)': 'Waited for something that did not happen.',
    "assert(false, 'My own words.')": 'My own words.',
    'store.getState()':
      'Expected the program to make a store, with app.start() or createStore(), but it made none.',
  };
  const verdict = await verdictOf(
    frame,
    `document.body.innerHTML = '<button>Save</button> <button>Drop</button>';`,
    Object.keys(cases)
      .map((body) => `requirement('case', () => ${body});`)
      .join('\n'),
  );
  expect(linesOf(verdict)).toEqual(Object.values(cases));
  expect(verdict.passed).toBe(false);
});

test('a difference between large values is pointed out', async ({ frame }) => {
  const verdict = await verdictOf(
    frame,
    '',
    `const todos = (done) => ({ list: [{ text: 'Read the team handbook', done: true }, { text: 'Write a model', done }] });
    requirement('same', () => expect(todos(false)).toEqual(todos(true)));`,
  );
  expect(linesOf(verdict)[0]).toMatch(/At list\[1\]\.done it should be true, not false\.$/);
});
