export default {
  namespace: 'following',
  state: [2],
  reducers: {
    toggle: (ids, { payload: id }) =>
      ids.includes(id)
        ? ids.filter((other) => other !== id)
        : [...ids, id],
  },
};
