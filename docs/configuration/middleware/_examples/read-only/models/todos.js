const getTodos = () =>
  fetch('/api/todos').then((reply) => reply.json());
const deleteTodo = (id) =>
  fetch(`/api/todos/${id}`, { method: 'DELETE' });

export default {
  namespace: 'todos',
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load(action, { call, put }) {
      const payload = yield call(getTodos);
      yield put({ type: 'save', payload });
    },
    *remove({ id }, { call, put }) {
      yield call(deleteTodo, id);
      yield put({ type: 'load' });
    },
  },
};
