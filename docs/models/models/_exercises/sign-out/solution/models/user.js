export default {
  namespace: 'account',
  state: { name: 'Mei Lin' },
  reducers: {
    clear: () => ({ name: null }),
  },
  effects: {
    *signOut(action, { put }) {
      yield put({ type: 'clear' });
      yield put({ type: 'shopping/clearLines' });
      yield put({ type: 'notice/show', text: 'See you soon' });
    },
  },
};
