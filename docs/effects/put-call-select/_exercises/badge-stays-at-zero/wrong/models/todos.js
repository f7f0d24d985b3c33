async function getTodos() {
  const response = await fetch('/api/todos');
  return response.json();
}

export default {
  namespace: 'todos',
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load(action, { call, put }) {
      const todos = yield call(getTodos);
      yield put({ type: 'save', payload: todos });
      const open = todos.filter((todo) => !todo.done);
      yield put({ type: 'set', count: open.length });
    },
  },
};
