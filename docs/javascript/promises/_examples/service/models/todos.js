async function getTodos() {
  const response = await fetch('/api/todos');
  return response.json();
}

const delay = (ms) =>
  new Promise((resolve) => setTimeout(resolve, ms));

export default {
  namespace: 'todos',
  state: [],
  reducers: { save: (state, action) => action.todos },
  effects: {
    *load(action, { call, put }) {
      const todos = yield call(getTodos);
      yield call(delay, 300);
      yield put({ type: 'save', todos });
      console.log(todos.length, 'todos'); // → 3 todos
    },
  },
};
