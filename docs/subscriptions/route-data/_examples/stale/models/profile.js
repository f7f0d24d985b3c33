import { match } from 'path-to-regexp';
import request from '../utils/request';

const matchUser = match('/users/:id');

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
      { type: 'takeEvery' },
    ],
  },
  subscriptions: {
    setup({ dispatch, history }) {
      return history.listen(({ pathname }) => {
        const found = matchUser(pathname);
        if (found)
          dispatch({ type: 'load', id: found.params.id });
      });
    },
  },
};
