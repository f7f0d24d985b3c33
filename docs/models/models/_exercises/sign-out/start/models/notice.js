export default {
  namespace: 'notice',
  state: '',
  reducers: {
    show: (state, { text }) => text,
  },
};
