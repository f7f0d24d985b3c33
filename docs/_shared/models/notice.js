export default {
  namespace: 'notice',
  state: null,
  reducers: {
    show: (state, { text }) => text,
    hide: () => null,
  },
};
