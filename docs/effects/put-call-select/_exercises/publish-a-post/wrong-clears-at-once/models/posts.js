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
      const author = yield select(
        (state) => state.session.name,
      );
      const post = yield call(createPost, { title, author });
      yield put({ type: 'add', post });
      return post.id;
    },
  },
};
