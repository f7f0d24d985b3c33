import request from '../utils/request';

const getUsers = (page) => request(`/api/users?page=${page}`);

export default {
  namespace: 'users',
  state: [],
  reducers: {
    save: (state, { list }) => list,
  },
  effects: {
    *load({ page }, { call, put }) {
      const { list } = yield call(getUsers, page);
      yield put({ type: 'save', list });
    },
  },
  subscriptions: {
    setup({ dispatch, history }) {
      return history.listen(({ pathname, search }) => {
        if (pathname !== '/users') return;
        const query = new URLSearchParams(search);
        const page = Number(query.get('page')) || 1;
        dispatch({ type: 'load', page });
      });
    },
  },
};
