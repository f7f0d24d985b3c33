// Gives { list, page }.
async function getUsers(page) {
  const response = await fetch(`/api/users?page=${page}`);
  return response.json();
}

export default {
  namespace: 'users',
  state: { list: [], page: 0 },
  reducers: {
    append: (state, { payload: { list, page } }) => ({
      list: [...state.list, ...list],
      page,
    }),
  },
  effects: {
    *loadMore(action, { call, put, select }) {
      const s = yield select();
      const r = yield call(getUsers, s.users.page + 1);
      yield put({
        type: 'append',
        payload: { list: r.list, page: 1 },
      });
    },
  },
};
