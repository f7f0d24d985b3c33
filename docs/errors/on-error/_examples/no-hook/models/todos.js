import request from '../utils/request';

export default {
  namespace: 'todos',
  state: [],
  reducers: {
    save: (state, { payload }) => payload,
    clear: () => [],
  },
  effects: {
    *load(action, { call, put }) {
      const payload = yield call(request, '/api/todos');
      yield put({ type: 'save', payload });
    },
    *loadArchive(action, { call, put }) {
      const payload = yield call(request, '/api/fail/500');
      yield put({ type: 'save', payload });
    },
  },
};
