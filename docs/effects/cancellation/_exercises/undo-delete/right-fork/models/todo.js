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
    *remove({ id }, { call, cancel, fork, put, take }) {
      yield put({ type: 'hide' });
      const task = yield fork(function* () {
        yield call(delay, 1000);
        yield call(deleteTodo, id);
        yield put({ type: 'gone' });
      });
      yield take(['undo', 'gone']);
      yield cancel(task);
    },
  },
};
