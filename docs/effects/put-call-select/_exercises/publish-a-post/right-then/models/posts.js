// Gives the saved post: { id, title, author }.
async function createPost(fields) {
  const response = await fetch('/api/feed', {
    method: 'POST',
    body: JSON.stringify(fields),
  });
  return response.json();
}

export default {
  namespace: 'posts',
  state: [],
  reducers: {
    add: (posts, { post }) => [...posts, post],
  },
  effects: {
    *publish({ title }, { call, put, select }) {
      const { session } = yield select();
      yield put({
        type: 'add',
        post: yield createPost({ title, author: session.name }),
      });
      return yield select(
        ({ posts }) => posts[posts.length - 1].id,
      );
    },
  },
};
