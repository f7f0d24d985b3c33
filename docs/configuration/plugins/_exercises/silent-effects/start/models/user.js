const getUser = (id) =>
  fetch(`/api/users/${id}`).then((reply) => reply.json());

export default {
  namespace: 'user',
  state: null,
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load({ id }, { call, put }) {
      const payload = yield call(getUser, id);
      yield put({ type: 'save', payload });
    },
  },
};
