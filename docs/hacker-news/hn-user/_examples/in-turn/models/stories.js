const getItem = (id) =>
  fetch(`/api/hn/items/${id}`).then((reply) => reply.json());

export default {
  namespace: 'stories',
  state: [],
  reducers: {
    clear: () => [],
    add: (state, { stories }) => [...state, ...stories],
  },
  effects: {
    *oneByOne({ ids }, { call, put }) {
      for (const id of ids) {
        const story = yield call(getItem, id);
        yield put({ type: 'add', stories: [story] });
      }
    },
    *allAtOnce({ ids }, { all, call, put }) {
      const calls = ids.map((id) => call(getItem, id));
      const stories = yield all(calls);
      yield put({ type: 'add', stories });
    },
  },
};
