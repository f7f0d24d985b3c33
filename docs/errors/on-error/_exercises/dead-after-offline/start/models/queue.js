import request from '../utils/request';

export default {
  namespace: 'queue',
  state: 0,
  reducers: {
    save: (state, { waiting }) => waiting,
  },
  effects: {
    *refresh(action, { call, put }) {
      yield put({ type: 'notice/hide' });
      const { waiting } = yield call(request, '/api/queue');
      yield put({ type: 'save', waiting });
    },
  },
};
