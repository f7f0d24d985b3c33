import { deleteTodo } from '../services/todos';

export default {
  namespace: 'todos',
  state: { list: [], notice: '' },
  reducers: {
    hide: ({ list }, { id }) => ({
      list: list.filter((todo) => todo.id !== id),
      notice: '',
    }),
    removed: ({ list }) => ({ list, notice: 'Removed' }),
    restore: ({ list }, { todo }) => ({
      list: [...list, todo],
      notice: 'Could not remove it',
    }),
  },
  effects: {
    *remove({ todo }, { call, put }) {
      yield put({ type: 'hide', id: todo.id });
      try {
        yield call(deleteTodo, todo.id);
        yield put({ type: 'removed' });
      } catch {
        yield put({ type: 'restore', todo });
      }
    },
  },
};
