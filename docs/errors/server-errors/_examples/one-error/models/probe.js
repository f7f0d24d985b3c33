import request from '../utils/request';

export default {
  namespace: 'probe',
  state: '',
  reducers: {
    show: (state, { text }) => text,
  },
  effects: {
    *send({ url }, { call, put }) {
      const todo = yield call(request, url);
      yield put({ type: 'show', text: `Loaded: ${todo.text}` });
    },
  },
};
