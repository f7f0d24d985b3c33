const flip = (todo) => ({ ...todo, done: !todo.done });

export default {
  namespace: 'todos',
  state: [],
  reducers: {
    toggle: (todos, { id }) =>
      todos.map((todo) => (todo.id === id ? flip(todo) : todo)),
  },
};
