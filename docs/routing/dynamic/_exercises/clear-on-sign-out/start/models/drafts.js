export default {
  namespace: 'drafts',
  state: { count: 0 },
  reducers: {
    save: ({ count }) => ({ count: count + 1 }),
  },
};
