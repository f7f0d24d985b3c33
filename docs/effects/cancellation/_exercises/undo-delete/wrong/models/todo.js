import { delay } from 'dva/saga';
import { deleteTodo } from '../services/todos';

export default {
  namespace: 'todo',
  state: { id: 2, text: 'Write a model', status: 'kept' },
  reducers: {
    hide: (state) => ({ ...state, status: 'hidden' }),
    undo: (state) => ({ ...state, status: 'kept' }),
    gone: (state) => ({ ...state, status: 'gone' }),
  },
  effects: {
    *remove({ id }, { call, put, select }) {
      yield put({ type: 'hide' });
      yield call(delay, 1000);
      const { todo } = yield select();
      if (todo.status === 'kept') return;
      yield call(deleteTodo, id);
      yield put({ type: 'gone' });
    },
  },
};
