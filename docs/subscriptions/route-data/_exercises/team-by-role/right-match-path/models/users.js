import { matchPath } from 'dva/router';
import request from '../utils/request';

const matchTeam = (pathname) =>
  matchPath(pathname, { path: '/team/:role', exact: true });

const getUsers = (role, page) =>
  request(`/api/users?${new URLSearchParams({ role, page })}`);

export default {
  namespace: 'users',
  state: [],
  reducers: {
    save: (state, { list }) => list,
  },
  effects: {
    load: [
      function* ({ role, page }, { call, put }) {
        const { list } = yield call(getUsers, role, page);
        yield put({ type: 'save', list });
      },
      { type: 'takeLatest' },
    ],
  },
  subscriptions: {
    setup({ dispatch, history }) {
      return history.listen(({ pathname, search }) => {
        const found = matchTeam(pathname);
        if (!found) return;
        const query = new URLSearchParams(search);
        const page = query.get('page') ?? '1';
        dispatch({
          type: 'load',
          role: found.params.role,
          page,
        });
      });
    },
  },
};
