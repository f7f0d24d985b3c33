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
    *remove({ id }, { call, put, race, take }) {
      yield put({ type: 'hide' });
      yield call(deleteTodo, id);
      yield put({ type: 'gone' });
    },
  },
};
