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
    *mayShare(action, { select }) {
      return (yield select()).settings.share;
    },
  },
  subscriptions: {
    setup({ dispatch, history }) {
      async function report({ pathname }) {
        if (!(await dispatch({ type: 'mayShare' }))) return;
        await sendView(pathname);
        dispatch({ type: 'sent', pathname });
      }
      const stop = history.listen(report);
      return () => stop();
    },
  },
};
