export default {
  namespace: 'thread',
  state: { ids: [], comments: {}, users: {} },
  reducers: {
    append(state, { payload: page }) {
      const ids = [...state.ids];
      const comments = { ...state.comments };
      const users = state.users;
      for (const { id, text, author } of page) {
        users[author.id] = author;
        comments[id] = { id, text, authorId: author.id };
        if (!ids.includes(id)) ids.push(id);
      }
      return { ...state, ids, comments, users };
    },
  },
};
