async function request(id, options) {
  const response = await fetch(`/api/feed/${id}`, options);
  return response.json();
}

export default {
  namespace: 'post',
  state: {
    id: 1,
    title: 'The new checkout is live',
    likes: 12,
  },
  reducers: {
    save: (state, { post }) => post,
  },
  effects: {
    *load({ id }, { call, put }) {
      yield put({
        type: 'save',
        post: yield call(request, id),
      });
    },
    *like({ id, likes }, { call, put }) {
      const post = yield call(request, id, {
        method: 'PATCH',
        body: JSON.stringify({ likes }),
      });
      yield put({ type: 'save', post });
    },
  },
};
