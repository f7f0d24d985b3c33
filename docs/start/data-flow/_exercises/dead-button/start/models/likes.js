export default {
  namespace: 'likes',
  state: 12,
  reducers: {
    add(likes) {
      return likes + 1;
    },
  },
};
