async function describeOrder(id) {
  const response = await fetch(`/api/orders/${id}`);
  const { item, stage, message } = await response.json();
  return response.ok ? `${item} is ${stage}` : message;
}

export default {
  namespace: 'tracking',
  state: '',
  reducers: {
    show: (state, { text }) => text,
  },
  effects: {
    *find({ id }, { call, put }) {
      const text = yield call(describeOrder, id);
      yield put({ type: 'show', text });
    },
  },
};
