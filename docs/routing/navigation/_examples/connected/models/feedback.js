export default {
  namespace: 'feedback',
  state: '',
  reducers: {
    noted: (state, { path }) => `Problem noted on ${path}`,
  },
  effects: {
    *report(action, { put, select }) {
      const { location } = yield select(
        (state) => state.router,
      );
      yield put({ type: 'noted', path: location.pathname });
    },
  },
};
