const get = (path) =>
  fetch(`/api/hn/${path}`).then((reply) => reply.json());

export default {
  namespace: 'news',
  state: { top: [], show: [] },
  reducers: {
    save: (state, { name, list }) => ({
      ...state,
      [name]: list,
    }),
    vote: (state, { name, id }) => ({
      ...state,
      [name]: state[name].map((story) =>
        story.id === id
          ? { ...story, score: story.score + 1 }
          : story,
      ),
    }),
  },
  effects: {
    *load({ name }, { call, put }) {
      const { list } = yield call(
        get,
        `stories/${name}?pageSize=5`,
      );
      yield put({ type: 'save', name, list });
    },
  },
};
