import request from '../utils/request';

export default {
  namespace: 'profile',
  state: null,
  reducers: {
    save: (state, { user }) => user,
  },
  effects: {
    load: [
      function* ({ id }, { call, put }) {
        yield put({ type: 'save', user: null });
        const user = yield call(request, `/api/users/${id}`);
        yield put({ type: 'save', user });
      },
      { type: 'takeLatest' },
    ],
  },
};
