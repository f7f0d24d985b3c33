async function getQueue() {
  const response = await fetch('/api/queue');
  return response.json();
}

export default {
  namespace: 'queue',
  state: { waiting: 0 },
  reducers: {
    update: (state, { payload }) => ({ ...state, ...payload }),
  },
  effects: {
    *load(action, { call, put }) {
      const { waiting } = yield call(getQueue);
      yield put({ type: 'update', payload: { waiting } });
    },
  },
};
