export default {
  namespace: 'help',
  state: false,
  reducers: {
    open: () => true,
    close: () => false,
  },
};
