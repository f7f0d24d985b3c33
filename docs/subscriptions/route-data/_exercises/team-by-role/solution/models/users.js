import { match } from 'path-to-regexp';
import request from '../utils/request';

const matchTeam = match('/team/:role');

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
        const page = Number(query.get('page')) || 1;
        dispatch({
          type: 'load',
          role: found.params.role,
          page,
        });
      });
    },
  },
};
