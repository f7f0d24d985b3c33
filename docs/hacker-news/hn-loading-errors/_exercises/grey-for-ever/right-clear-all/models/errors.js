// What went wrong at each address: { '/new': 'HTTP 502' }
export default {
  namespace: 'errors',
  state: {},
  reducers: {
    save: (state, { payload: { pathname, message } }) => ({
      ...state,
      [pathname]: message,
    }),
    clear: () => ({}),
  },
  subscriptions: {
    route: ({ history, dispatch }) =>
      history.listen(() => {
        dispatch({ type: 'clear' });
      }),
  },
};
