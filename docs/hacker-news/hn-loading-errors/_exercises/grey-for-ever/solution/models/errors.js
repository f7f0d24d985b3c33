// What went wrong at each address: { '/new': 'HTTP 502' }
export default {
  namespace: 'errors',
  state: {},
  reducers: {
    save: (state, { payload: { pathname, message } }) => ({
      ...state,
      [pathname]: message,
    }),
    clear: (state, { payload: pathname }) => ({
      ...state,
      [pathname]: null,
    }),
  },
  subscriptions: {
    route: ({ history, dispatch }) =>
      history.listen(({ pathname }) => {
        dispatch({ type: 'clear', payload: pathname });
      }),
  },
};
