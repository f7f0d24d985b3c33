const addOne = (
  { ids, comments, users },
  { author, ...comment },
) => ({
  ids: comment.id in comments ? ids : [...ids, comment.id],
  comments: {
    ...comments,
    [comment.id]: { ...comment, authorId: author.id },
  },
  users: { ...users, [author.id]: author },
});

export default {
  namespace: 'thread',
  state: { ids: [], comments: {}, users: {} },
  reducers: {
    append(state, { payload: page }) {
      return page.reduce(addOne, state);
    },
  },
};
