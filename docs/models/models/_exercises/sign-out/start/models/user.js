export default {
  namespace: 'account',
  state: { name: 'Mei Lin' },
  reducers: {
    clear: () => ({ name: null }),
  },
  effects: {
    *signOut(action, { put }) {
      // Put the three actions.
    },
  },
};
