export default {
  namespace: 'todos',
  state: [
    { id: 1, text: 'Read the team handbook', done: true },
    { id: 2, text: 'Write a model', done: false, urgent: true },
    { id: 3, text: 'Open a pull request', done: false },
  ],
  reducers: {
    toggle: (todos, { id }) =>
      todos.map((todo) =>
        todo.id === id ? { ...todo, done: !todo.done } : todo,
      ),
  },
};
