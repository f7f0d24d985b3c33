import request from '../utils/request';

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
        if (!pathname.startsWith('/team/')) return;
        const role = pathname.split('/')[2];
        const page = new URLSearchParams(search).get('page');
        dispatch({ type: 'load', role, page: page ?? 1 });
      });
    },
  },
};
