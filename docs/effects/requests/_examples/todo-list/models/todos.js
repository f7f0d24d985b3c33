import * as api from '../services/todos';

export default {
  namespace: 'todos',
  state: [],
  reducers: {
    loaded: (state, { todos }) => todos,
    added: (state, { todo }) => [...state, todo],
    changed: (state, { todo }) =>
      state.map((old) => (old.id === todo.id ? todo : old)),
    removed: (state, { id }) =>
      state.filter((todo) => todo.id !== id),
  },
  effects: {
    *load(action, { call, put }) {
      const todos = yield call(api.getTodos);
      yield put({ type: 'loaded', todos });
    },
    *add({ text }, { call, put }) {
      const todo = yield call(api.createTodo, text);
      yield put({ type: 'added', todo });
    },
    *mark({ id, done }, { call, put }) {
      const todo = yield call(api.updateTodo, id, { done });
      yield put({ type: 'changed', todo });
    },
    *remove({ id }, { call, put }) {
      yield call(api.deleteTodo, id);
      yield put({ type: 'removed', id });
    },
  },
};
