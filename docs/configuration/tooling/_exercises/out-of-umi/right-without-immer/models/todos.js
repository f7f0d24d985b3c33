const getTodos = () =>
  fetch('/api/todos').then((reply) => reply.json());

export default {
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
    toggle(state, { id }) {
      return state.map((todo) =>
        todo.id === id ? { ...todo, done: !todo.done } : todo,
      );
    },
  },
  effects: {
    *load(action, { call, put }) {
      const payload = yield call(getTodos);
      yield put({ type: 'save', payload });
    },
  },
};
