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
    s: ({ dispatch, history }) =>
      history.listen((l) => {
        const f = l.pathname.split('/');
        if (f.length === 3)
          dispatch({
            type: 'load',
            role: f[2],
            page:
              Number(
                new URLSearchParams(l.search).get('page'),
              ) || 1,
          });
      }),
  },
};
