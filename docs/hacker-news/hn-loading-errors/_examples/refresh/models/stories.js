async function getStories(delay) {
  const query = `pageSize=2&delay=${delay}`;
  const reply = await fetch(`/api/hn/stories/top?${query}`);
  return reply.json();
}

export default {
  namespace: 'stories',
  state: null,
  reducers: { save: (state, { list }) => list },
  effects: {
    *load({ delay }, { call, put }) {
      const { list } = yield call(getStories, delay);
      yield put({ type: 'save', list });
    },
  },
  subscriptions: {
    start({ dispatch }) {
      dispatch({ type: 'load', delay: 200 });
    },
  },
};
