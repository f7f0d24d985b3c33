export default {
  namespace: 'account',
  state: { name: 'Mei Lin' },
  reducers: {
    clear: () => ({ name: null }),
  },
  effects: {
    *signOut(action, { put }) {
      yield put({ type: 'clear' });
      yield put({ type: 'basket/clearLines' });
      yield put({ type: 'notice/show', text: 'See you soon' });
    },
  },
};
