export default {
  namespace: 'delivery',
  state: {
    home: {
      label: 'Home',
      street: '12 Longjing Road',
      city: 'Hangzhou',
    },
    work: {
      label: 'Work',
      street: '80 Canal Street',
      city: 'Suzhou',
    },
    chosen: 'home',
  },
  reducers: {
    choose: (state, { payload }) => ({
      ...state,
      chosen: payload,
    }),
    save: (state, { payload }) => ({ ...state, ...payload }),
  },
};
