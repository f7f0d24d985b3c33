export default {
  namespace: 'todos',
  state: [
    { id: 1, text: 'Read the team handbook' },
    { id: 2, text: 'Write a model' },
    { id: 3, text: 'Open a pull request' },
  ],
  reducers: {
    remove: (todos, action) =>
      todos.filter((todo) => todo.id !== action.id),
  },
};
