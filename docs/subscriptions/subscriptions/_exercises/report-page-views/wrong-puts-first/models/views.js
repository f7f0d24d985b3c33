const sendView = (pathname) =>
  fetch('/api/views', {
    method: 'POST',
    body: JSON.stringify({ pathname }),
  });

export default {
  namespace: 'views',
  state: [],
  reducers: {
    sent: (views, { pathname }) => [...views, pathname],
  },
  effects: {
    *report({ pathname }, { call, put, select }) {
      const { share } = yield select((state) => state.settings);
      if (!share) return;
      yield put({ type: 'sent', pathname });
      yield call(sendView, pathname);
    },
  },
  subscriptions: {
    track({ dispatch, history }) {
      return history.listen(({ pathname }) => {
        dispatch({ type: 'report', pathname });
      });
    },
  },
};
