const DELAYS = { new: 1500, ask: 100 };

async function getStories(name) {
  const query = `pageSize=3&delay=${DELAYS[name]}`;
  const reply = await fetch(`/api/hn/stories/${name}?${query}`);
  return reply.json();
}

export default {
  namespace: 'lists',
  state: [],
  reducers: { save: (state, { list }) => list },
  effects: {
    *load({ name }, { call, put }) {
      const { list } = yield call(getStories, name);
      yield put({ type: 'save', list });
    },
  },
};
