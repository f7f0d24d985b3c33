export default {
  namespace: 'todos',
  state: [{ id: 1, text: 'Buy tea', done: false }],
  reducers: {
    add(todos, { payload }) {
      todos.push(payload);
      return todos;
    },
    remove(todos, { payload: id }) {
      return todos.filter((todo) => todo.id !== id);
    },
    toggle(todos, { payload: id }) {
      return todos.map((todo) =>
        todo.id === id ? { ...todo, done: !todo.done } : todo,
      );
    },
  },
};
