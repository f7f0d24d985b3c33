// What went wrong at each address: { '/new': 'HTTP 502' }
export default {
  namespace: 'errors',
  state: {},
  subscriptions: {
    clearOnRetry({ history, dispatch }) {
      return history.listen(({ pathname }, how) => {
        if (how === 'REPLACE')
          dispatch({
            type: 'save',
            payload: { pathname, message: null },
          });
      });
    },
  },
  reducers: {
    save: (state, { payload: { pathname, message } }) => ({
      ...state,
      [pathname]: message,
    }),
  },
};
