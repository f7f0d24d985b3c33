export default {
  namespace: 'inbox',
  state: { name: 'Support', unread: 3 },
  reducers: {
    readAll: (state) => ({ ...state, unread: 0 }),
  },
};
