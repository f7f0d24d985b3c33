const getTodos = () =>
  fetch('/api/todos').then((reply) => reply.json());

export default {
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
    toggle(state, { id }) {
      const todo = state.find((each) => each.id === id);
      todo.done = !todo.done;
      return state;
    },
  },
  effects: {
    *load(action, { call, put }) {
      const payload = yield call(getTodos);
      yield put({ type: 'save', payload });
    },
  },
};
