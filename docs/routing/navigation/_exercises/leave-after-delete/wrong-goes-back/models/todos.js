import { routerRedux } from 'dva/router';
const deleteTodo = (id) =>
  fetch(`/api/todos/${id}`, { method: 'DELETE' });

export default {
  namespace: 'todos',
  state: [
    { id: 2, text: 'Write a model' },
    { id: 3, text: 'Open a pull request' },
  ],
  reducers: {
    remove: (todos, { id }) =>
      todos.filter((todo) => todo.id !== id),
  },
  effects: {
    *destroy({ id }, { call, put }) {
      yield call(deleteTodo, id);
      yield put({ type: 'remove', id });
      yield put(routerRedux.goBack());
    },
  },
};
