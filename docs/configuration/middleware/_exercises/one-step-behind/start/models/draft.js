export default {
  namespace: 'draft',
  state: '',
  reducers: {
    write: (state, { text }) => text,
    discard: () => '',
  },
};
