async function getQueue() {
  const response = await fetch('/api/queue');
  return response.json();
}

export default {
  namespace: 'queue',
  state: { waiting: 0 },
  reducers: {
    save: (state, { payload }) => ({ ...state, ...payload }),
  },
  effects: {
    *update(action, { call, put }) {
      const { waiting } = yield call(getQueue);
      yield put({ type: 'save', payload: { waiting } });
    },
  },
};
