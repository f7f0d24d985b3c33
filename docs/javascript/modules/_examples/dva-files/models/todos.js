import * as todosService from '../services/todos';

export default {
  namespace: 'todos',
  state: [],
  reducers: {
    save: (state, action) => action.todos,
  },
  effects: {
    *load(action, { call, put }) {
      const todos = yield call(todosService.list);
      yield put({ type: 'save', todos });
      console.log(todos.length, 'todos'); // → 3 todos
    },
  },
};
