async function postTodo(text) {
  const response = await fetch('/api/todos', {
    method: 'POST',
    body: JSON.stringify({ text }),
  });
  return response.json();
}

export default {
  namespace: 'todos',
  state: [],
  reducers: {
    append: (todos, { todo }) => [...todos, todo],
  },
  effects: {
    *add({ text }, { call, put }) {
      const todo = yield call(postTodo, text);
      yield put({ type: 'append', todo });
    },
  },
};
